object Table {
  def row(numbers: List[Int]): Vector[String] = numbers.map(n => "#" + n).toVector
  def row(words: List[String])(implicit dummy: DummyImplicit): Vector[String] = words.map(_.toUpperCase).toVector
}

object Main extends App {
  println(Table.row(List(1, 2))(0) + " " + Table.row(List("a", "b")).apply(1))
}
