// scala: 2.13
// prints: a
class Table {
  def row(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def row(words: List[String]): Vector[String] = words.toVector
}

object Main {
  def main(args: Array[String]): Unit = println(library.Remote.same(new Table).row(List("a"))(0))
}
