// scala: 3
// prints: round shape 1round shape 8
// prints: shape 7
// prints: text 2any 1text 5

trait Shape:
  def name: String = "shape"

final class Circle extends Shape

object Painter:
  def paint(circle: Circle)(coats: Int = 1): String = s"round ${circle.name} $coats"
  def paint(shape: Shape)(coats: Int = 7): String = s"${shape.name} $coats"

extension (any: Any) def label(width: Int = 1): String = s"any $width"
extension (text: String) def label(width: Int = 2): String = s"text $width"

object Main:
  def main(args: Array[String]): Unit =
    println(Painter.paint(Circle())() + Painter.paint(Circle())(8))
    println(Painter.paint(new Shape {})())
    println("a".label() + 1.label() + "a".label(5))
