def step(start: String)(by: Int = 10): String = start + by
def step(start: Int)(): String = step(start)(by = start * 2)
def step(start: Int)(by: Int): String = (start + by).toString

extension (text: String) def clip(width: Int = 2): String = text.take(width)
extension (number: Int) def clip(): String = number.clip(width = 1)
extension (number: Int) def clip(width: Int): String = number.toString.take(width)

extension [A](items: List[A])
  def clip()(using mark: Char): String = items.clip(width = 3)
  def clip(width: Int)(using mark: Char): String = items.take(width).mkString(mark.toString)

final case class Point(x: Int, y: Int):
  def copy(both: String) = copyBoth(both, scale = 2)

  def copy(both: String, scale: Int) = copyBoth(both, scale)

  private def copyBoth(both: String, scale: Int) =
    val size = both.toInt * scale
    List(size).zip(List(size)).map(Point.apply).sortBy(_.x)
  end copyBoth

object Main:
  def main(args: Array[String]): Unit =
    println(step("n")() + step(1)() + step(1)(by = 1))
    println("abc".clip() + 123.clip())
    println(List(1, 2, 3, 4).clip()(using '-'))
    println(Point(0, 0).copy("2").head.copy(y = 1))
