class Plot { def at(x: Int, y: Int = 1): Int = x - y }
class Screen extends Plot { override def at(x: Int, y: Int): Int = y - x }

object Uses {
  val all = List(new Screen -> 1).map { case (screen, _) => screen.at(x = 5) }
}
