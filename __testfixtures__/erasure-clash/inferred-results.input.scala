object Log {
  def say(words: List[String]) = println(words)
  def say(ids: List[Int]) = { val total = ids.sum; println(total) } // error: erasure-clash

  def show(words: List[String]) = words.mkString(", ")
  def show(ids: List[Int]) = s"${ids.size} ids" // error: erasure-clash

  def count(words: List[String]) = if (words.isEmpty) 0 else words.size + 1
  def count(ids: List[Int]) = ids.length // error: erasure-clash

  def wrap(words: List[String]) = words.filter(_.nonEmpty)
  def wrap(ids: List[Int]) = ids.reverse // error: erasure-clash

  def todo(words: List[String]) = ???
  def todo(ids: List[Int]) = ??? // error: erasure-clash

  def fold(words: List[String]) = words.mkString
  def fold(ids: List[Int]) = ids.size // info: result-only-overload
}
