object Rows {
  def row(codes: List[Int]): Vector[String] = row(codes, step = 1)
  def row(codes: List[Int], step: Int): Vector[String] = codes.map(code => (code + step).toString).toVector
  def row(words: List[String])(implicit dummy: DummyImplicit): Vector[String] = row(words, mark = "!")
  def row(words: List[String], mark: String): Vector[String] = words.map(_ + mark).toVector
  def row(sizes: List[Long], unit: Char = 'c'): Vector[String] = sizes.map(_.toString + unit).toVector
}

object Main {
  def main(args: Array[String]): Unit =
    println(List(Rows.row(List(1))(0), Rows.row(List("a"), mark = "!")(0), Rows.row(List(3L))(0)).mkString(" "))
}
