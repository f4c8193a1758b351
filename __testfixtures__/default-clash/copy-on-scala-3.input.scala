// scala: 3
final case class Point(x: Int, y: Int):
  def copy(both: String, scale: Int = 1): Point = Point(both.toInt * scale, both.toInt * scale) // error: default-clash

extension (text: String) def clip(width: Int = 5): String = text.take(width)
extension (number: Int) def clip(width: Int = 3): String = number.toString.take(width) // error: default-clash
