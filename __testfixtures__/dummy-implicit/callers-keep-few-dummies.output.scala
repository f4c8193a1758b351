object Tally {
  def count(ids: List[Int])(implicit dummy1: DummyImplicit, dummy2: DummyImplicit): Int = ids.size
  def count(words: List[String]): Int = count(library.Remote.same(words).map(_.length))
  def count(flags: List[Boolean])(implicit dummy: DummyImplicit): Int =
    count(library.Remote.same(flags).map(_.toString))
}

object Main {
  def main(args: Array[String]): Unit = println(Tally.count(List(true, false)))
}
