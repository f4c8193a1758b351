// scala: 3
// prints: n1032
// prints: ab1
// prints: 1-2-3
// prints: Point(4,1)

def step(start: String)(by: Int = 10): String = start + by
def step(start: Int)(by: Int = start * 2): String = (start + by).toString

extension (text: String) def clip(width: Int = 2): String = text.take(width)
extension (number: Int) def clip(width: Int = 1): String = number.toString.take(width)

extension [A](items: List[A])
  def clip(width: Int = 3)(using mark: Char): String = items.take(width).mkString(mark.toString)

final case class Point(x: Int, y: Int):
  def copy(both: String, scale: Int = 2) =
    val size = both.toInt * scale
    List(size).zip(List(size)).map(Point.apply).sortBy(_.x)
  end copy

object Main:
  def main(args: Array[String]): Unit =
    println(step("n")() + step(1)() + step(1)(by = 1))
    println("abc".clip() + 123.clip())
    println(List(1, 2, 3, 4).clip()(using '-'))
    println(Point(0, 0).copy("2").head.copy(y = 1))
