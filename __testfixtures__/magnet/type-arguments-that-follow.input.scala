// cross
// method: wrap
// prints: List(1) List(a, a)

object Lists {
  def wrap[A](item: Option[A]): List[A] = item.toList
  def wrap[B](item: Vector[B], times: Int): List[B] = List.fill(times)(item).flatten
}

object Main {
  def main(args: Array[String]): Unit = println(s"${Lists.wrap[Int](Option(1))} ${Lists.wrap[String](Vector("a"), 2)}")
}
