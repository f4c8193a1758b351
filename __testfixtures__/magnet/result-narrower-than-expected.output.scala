import scala.language.implicitConversions

object Sets {
  /** Call it as `of(item: Option[A]): Set[A]` or `of(items: List[B]): Vector[B]`. */
  def of(magnet: OfMagnet): magnet.Result = magnet()

  private def ofItem[A](item: Option[A]): Set[A] = item.toSet
  private def ofItems[B](items: List[B]): Vector[B] = items.toVector

  sealed trait OfMagnet {
    type Result
    def apply(): Result
  }

  object OfMagnet {
    implicit def fromItem[A](item: Option[A]): OfMagnet { type Result = Set[A] } = new OfMagnet {
      type Result = Set[A]
      def apply(): Result = ofItem[A](item)
    }

    implicit def fromItems[B](items: List[B]): OfMagnet { type Result = Vector[B] } = new OfMagnet {
      type Result = Vector[B]
      def apply(): Result = ofItems[B](items)
    }
  }
}

object Main {
  val anything: Set[Any] = Sets.of(Option("a"): Option[Any])
  def main(args: Array[String]): Unit = println(anything)
}
