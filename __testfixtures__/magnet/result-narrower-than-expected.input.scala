// cross
// method: of
// prints: Set(a)

object Sets {
  def of[A](item: Option[A]): Set[A] = item.toSet
  def of[B](items: List[B]): Vector[B] = items.toVector
}

object Main {
  val anything: Set[Any] = Sets.of(Option("a"))
  def main(args: Array[String]): Unit = println(anything)
}
