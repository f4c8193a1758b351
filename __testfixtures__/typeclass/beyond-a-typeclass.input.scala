// method: *
// declines: needs a written result type; `--form magnet` would work
// declines: differ in more than one parameter list; `--form magnet` would work

object Lists {
  def squash(numbers: Set[Int]) = library.Remote.same(numbers).sum
  def squash(words: List[String]) = library.Remote.same(words).mkString

  def join(number: Int)(other: Int): Int = number + other
  def join(text: String)(other: String): String = text + other
}
