object Sizes {
  def of(codes: List[Int]): Int = codes.size
  def of(words: List[String])(implicit dummy: DummyImplicit): Int = words.size
}

object Totals {
  def total(codes: List[Int]): Int = Sizes.of(codes)
  def total(words: List[String])(implicit dummy: DummyImplicit): Int = Sizes.of(words)
  def total(flags: List[Boolean])(implicit dummy1: DummyImplicit, dummy2: Unit =:= Unit): Int =
    Sizes.of(flags.map(_.toString))
}

object Main {
  def main(args: Array[String]): Unit = println(Totals.total(List(true)))
}
