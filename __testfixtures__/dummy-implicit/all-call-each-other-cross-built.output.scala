object Tally {
  def count(ids: List[Int]): Int = if (ids.isEmpty) 1 else count(List("a")) + count(List.empty[Boolean])
  def count(words: List[String])(implicit dummy: DummyImplicit): Int =
    if (words.isEmpty) 1 else count(List.empty[Int]) + count(List.empty[Boolean])
  def count(flags: List[Boolean])(implicit
      dummy1: DummyImplicit, @deprecated("unused", "") dummy2: Unit =:= Unit
  ): Int = if (flags.isEmpty) 1 else count(List(1)) + count(List("a"))
}

object Main {
  def main(args: Array[String]): Unit = println(Tally.count(List(1)))
}
