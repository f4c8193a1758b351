class Table {
  def row(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def row(words: List[String])(implicit dummy: DummyImplicit): Vector[String] = words.toVector
}

class Sheet {
  def row(index: Int)(column: Int): String = List("a", "b")(index + column)
}

object Main {
  def main(args: Array[String]): Unit = List(new Sheet -> 0).foreach { case (sheet, at) => println(sheet.row(at)(0)) }
}
