// method: repeat
// declines: takes `next` by name

object Sampler {
  def repeat(next: => String, times: Int): String = List.fill(times)(next).mkString
  def repeat(fixed: Char, times: Int): String = fixed.toString * times
}
