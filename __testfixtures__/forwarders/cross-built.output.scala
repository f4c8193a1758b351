class Sorter(implicit val fallback: Ordering[Int]) {
  def sort(any: Any, limit: Int = 0): String = s"$any $limit"
  def sort(words: Vector[String])(implicit order: Ordering[String]): String = sort(words, limit = 2)
  def sort(words: Vector[String], limit: Int)(implicit order: Ordering[String]): String =
    words.sorted.take(limit).mkString
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Sorter().sort(Vector("c", "b", "a")))
  }
}
