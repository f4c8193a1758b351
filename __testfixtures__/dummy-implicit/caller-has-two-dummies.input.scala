// scala: 2.13
// declines: would find more than one value for a new implicit parameter
object Tally {
  def count(ids: List[Int]): Int = ids.size
  def count(words: List[String]): Int = words.size

  def both(implicit first: DummyImplicit, second: DummyImplicit): Int = count(List(1)) + count(List("a"))
}
