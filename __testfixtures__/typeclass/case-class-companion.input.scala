// scala: 2.12 2.13
// prints: 3x2

case class Size(width: Int, height: Int) {
  def widen(by: Option[Int]): String = s"${width + by.getOrElse(0)}x$height"
  def widen(by: Option[Size]): String = s"${width + by.fold(0)(_.width)}x$height"
}

object Main {
  def main(args: Array[String]): Unit = println(Size.tupled((1, 2)).widen(Option(2)))
}
