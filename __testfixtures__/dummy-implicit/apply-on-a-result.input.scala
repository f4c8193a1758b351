// scala: 2.13
class Table {
  def apply(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def apply(words: List[String]): Vector[String] = words.toVector
}

object Tables {
  def open(): Table = new Table
  val first: String = open()(List("a"))(0)
}
