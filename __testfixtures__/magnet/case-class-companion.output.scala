import scala.language.implicitConversions

case class Size(width: Int, height: Int) {
  /** Call it as `widen(by: Option[Int])` or `widen(by: Option[Size])`. */
  def widen(by: Size.WidenMagnet): String = by(this)

  private def widenIntOption(by: Option[Int]): String = s"${width + by.getOrElse(0)}x$height"
  private def widenSizeOption(by: Option[Size]): String = s"${width + by.fold(0)(_.width)}x$height"
}

object Size extends ((Int, Int) => Size) {
  override def toString: String = "Size"

  sealed trait WidenMagnet {
    def apply(size: Size): String
  }

  object WidenMagnet {
    implicit def fromIntOption(by: Option[Int]): WidenMagnet = new WidenMagnet {
      def apply(size: Size): String = size.widenIntOption(by)
    }

    implicit def fromSizeOption(by: Option[Size]): WidenMagnet = new WidenMagnet {
      def apply(size: Size): String = size.widenSizeOption(by)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = println(Size.tupled((1, 2)).widen(Option(2)))
}
