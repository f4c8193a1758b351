class Table {
  def row(numbers: List[Int])(implicit dummy: DummyImplicit): Vector[String] = numbers.map(_.toString).toVector
  def row(words: List[String]): Vector[String] = words.toVector
}

object Main {
  def main(args: Array[String]): Unit = println(library.Remote.same(new Table).row(List("a"))(0))
}
