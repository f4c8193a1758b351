import scala.annotation.implicitNotFound

case class Size(width: Int, height: Int) {
  /** Call it as `widen(by: Option[Int])` or `widen(by: Option[Size])`. */
  def widen[A](by: A)(implicit instance: Size.CanWiden[A]): String = instance(this, by)

  private def widenIntOption(by: Option[Int]): String = s"${width + by.getOrElse(0)}x$height"
  private def widenSizeOption(by: Option[Size]): String = s"${width + by.fold(0)(_.width)}x$height"
}

object Size extends ((Int, Int) => Size) {
  override def toString: String = "Size"

  @implicitNotFound("widen takes Option[Int] or Option[Size], not ${A}")
  trait CanWiden[-A] {
    def apply(size: Size, by: A): String
  }

  object CanWiden {
    implicit val forIntOption: CanWiden[Option[Int]] = (size, by) => size.widenIntOption(by)
    implicit val forSizeOption: CanWiden[Option[Size]] = (size, by) => size.widenSizeOption(by)
  }
}

object Main {
  def main(args: Array[String]): Unit = println(Size.tupled((1, 2)).widen(Option(2)))
}
