// scala: 2.12 2.13
// method: setOf
// prints: 1

object Sets {
  def setOf[A](items: List[A]): Set[A] = items.toSet
  def setOf[A](item: Option[A]): Set[A] = item.toSet
}

object Main {
  val all: Set[Any] = Sets.setOf(for (code <- List(1)) yield code)

  def main(args: Array[String]): Unit = println(all.size)
}
