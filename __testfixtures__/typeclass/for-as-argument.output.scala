import scala.annotation.implicitNotFound

object Sets {
  /** Call it as `setOf(items: List[A]): Set[A]` or `setOf(item: Option[A]): Set[A]`. */
  def setOf[B, R](input: B)(implicit instance: CanSetOf[B, R]): R = instance(input)

  private def setOfItems[A](items: List[A]): Set[A] = items.toSet
  private def setOfItem[A](item: Option[A]): Set[A] = item.toSet

  @implicitNotFound("setOf takes List[A] or Option[A], not ${B}")
  trait CanSetOf[-B, R] {
    def apply(input: B): R
  }

  object CanSetOf {
    implicit def forItems[A]: CanSetOf[List[A], Set[A]] = items => setOfItems[A](items)
    implicit def forItem[A]: CanSetOf[Option[A], Set[A]] = item => setOfItem[A](item)
  }
}

object Main {
  val all: Set[Any] = Sets.setOf((for (code <- List(1)) yield code): List[Any])

  def main(args: Array[String]): Unit = println(all.size)
}
