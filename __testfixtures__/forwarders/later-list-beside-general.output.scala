trait Shape:
  def name: String = "shape"

final class Circle extends Shape

object Painter:
  def paint(circle: Circle)(coats: Int = 1): String = s"round ${circle.name} $coats"
  def paint(shape: Shape)(): String = paint(shape)(coats = 7)
  def paint(shape: Shape)(coats: Int): String = s"${shape.name} $coats"

extension (any: Any) def label(): String = any.label(width = 1)
extension (any: Any) def label(width: Int): String = s"any $width"
extension (text: String) def label(width: Int = 2): String = s"text $width"

object Main:
  def main(args: Array[String]): Unit =
    println(Painter.paint(Circle())() + Painter.paint(Circle())(8))
    println(Painter.paint(new Shape {})())
    println("a".label() + 1.label() + "a".label(5))
