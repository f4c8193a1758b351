object League {
  def top(scores: List[Int])(implicit order: Ordering[Int]): String = scores.max.toString
  def top(names: List[String])(implicit
      order: Ordering[String], dummy: DummyImplicit = DummyImplicit.dummyImplicit
  ): String = names.max
  def top(flags: List[Boolean])(implicit
      order: Ordering[Boolean], dummy1: DummyImplicit, dummy2: DummyImplicit
  ): String = flags.max.toString
}

object Main {
  def main(args: Array[String]): Unit = {
    val score = League.top(List(1, 2))(Ordering.Int.reverse)
    val name = League.top(List("a", "b"))(Ordering.String.reverse)
    val flag = League.top(List(true, false))(Ordering.Boolean, DummyImplicit.dummyImplicit, DummyImplicit.dummyImplicit)
    println(s"$score $name $flag")
  }
}
