// cross
// prints: 1 2 ab
// prints: 3 3

object Sampler {
  def twice(next: => List[Int]): String = s"${next.sum} ${next.sum}"
  def twice(next: => String): String = next + next
  def twice(fixed: Long): String = s"$fixed $fixed"
}

object Main {
  private var count = 0
  private def tick(): Int = { count += 1; count }

  def main(args: Array[String]): Unit = {
    val letters = Iterator("a", "b")
    println(Sampler.twice(List(tick())) + " " + Sampler.twice(letters.next()))
    println(Sampler.twice(tick().toLong))
  }
}
