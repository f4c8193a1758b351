// cross
// prints: ab

class Sorter(implicit val fallback: Ordering[Int]) {
  def sort(any: Any, limit: Int = 0): String = s"$any $limit"
  def sort(words: Vector[String], limit: Int = 2)(implicit order: Ordering[String]): String =
    words.sorted.take(limit).mkString
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Sorter().sort(Vector("c", "b", "a")))
  }
}
