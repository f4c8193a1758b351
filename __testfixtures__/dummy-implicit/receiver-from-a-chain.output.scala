class Table {
  def row(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def row(words: List[String])(implicit dummy: DummyImplicit): Vector[String] = words.toVector
}

object Main {
  def main(args: Array[String]): Unit = println(Vector(new Table).zipWithIndex.toMap.keys.head.row(List("a")).apply(0))
}
