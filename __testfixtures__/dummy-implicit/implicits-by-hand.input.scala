// scala: 2.12 2.13
// prints: 1 a true
object League {
  def top(scores: List[Int])(implicit order: Ordering[Int]): String = scores.max.toString
  def top(names: List[String])(implicit order: Ordering[String]): String = names.max
  def top(flags: List[Boolean])(implicit order: Ordering[Boolean]): String = flags.max.toString
}

object Main {
  def main(args: Array[String]): Unit = {
    val score = League.top(List(1, 2))(Ordering.Int.reverse)
    val name = League.top(List("a", "b"))(Ordering.String.reverse)
    val flag = League.top(List(true, false))(Ordering.Boolean)
    println(s"$score $name $flag")
  }
}
