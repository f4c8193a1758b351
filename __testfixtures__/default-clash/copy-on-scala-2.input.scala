// scala: 2.12 2.13
final case class Point(x: Int, y: Int) {
  def copy(both: String, scale: Int = 1): Point = Point(both.toInt * scale, both.toInt * scale)
}
