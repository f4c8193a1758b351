// scala: 2.12 2.13
// prints: 2 a! 3c

object Rows {
  def row(codes: List[Int], step: Int = 1): Vector[String] = codes.map(code => (code + step).toString).toVector
  def row(words: List[String], mark: String = "!"): Vector[String] = words.map(_ + mark).toVector
  def row(sizes: List[Long], unit: Char = 'c'): Vector[String] = sizes.map(_.toString + unit).toVector
}

object Main {
  def main(args: Array[String]): Unit =
    println(List(Rows.row(List(1))(0), Rows.row(List("a"))(0), Rows.row(List(3L))(0)).mkString(" "))
}
