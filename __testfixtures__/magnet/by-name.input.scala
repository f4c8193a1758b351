// declines: takes `next` by name

object Sampler {
  def twice(next: => Int): String = s"$next $next"
  def twice(next: => String): String = next + next
}
