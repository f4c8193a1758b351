class Table {
  def row(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def row(words: List[String])(implicit dummy: DummyImplicit): Vector[String] = words.toVector
}

class Sheet {
  def row(index: Int)(column: Int): String = List("a", "b")(index + column)
}

object Main {
  def main(args: Array[String]): Unit = println(library.Remote.same(new Sheet).row(library.Remote.same(0))(0))
}
