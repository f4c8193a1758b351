// cross
// prints: a
object League {
  def top(scores: List[Int])(implicit order: Ordering[Int]): String = scores.max.toString
  def top(names: List[String])(implicit order: Ordering[String]): String = names.max
}

object Main {
  def main(args: Array[String]): Unit = println(League.top(List("a", "b"))(Ordering.String.reverse))
}
