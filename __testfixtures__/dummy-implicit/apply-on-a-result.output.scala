class Table {
  def apply(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def apply(words: List[String])(implicit dummy: DummyImplicit): Vector[String] = words.toVector
}

object Tables {
  def open(): Table = new Table
  val first: String = open()(List("a")).apply(0)
}
