import scala.language.implicitConversions

object Lists {
  /** Call it as `wrap(item: Option[A]): List[A]` or `wrap(item: Vector[B], times: Int): List[B]`. */
  def wrap(magnet: WrapMagnet): magnet.Result = magnet()

  private def wrapItem[A](item: Option[A]): List[A] = item.toList
  private def wrapItemAndTimes[B](item: Vector[B], times: Int): List[B] = List.fill(times)(item).flatten

  sealed trait WrapMagnet {
    type Result
    def apply(): Result
  }

  object WrapMagnet {
    implicit def fromItem[A](item: Option[A]): WrapMagnet { type Result = List[A] } = new WrapMagnet {
      type Result = List[A]
      def apply(): Result = wrapItem[A](item)
    }

    implicit def fromItemAndTimes[B](args: (Vector[B], Int)): WrapMagnet { type Result = List[B] } = new WrapMagnet {
      type Result = List[B]
      def apply(): Result = {
        val (item, times) = args
        wrapItemAndTimes[B](item, times)
      }
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = println(s"${Lists.wrap(Option(1))} ${Lists.wrap(Vector("a"), 2)}")
}
