// rule: reordered-override
class Plot { def at(x: Int, y: Int = 1): Int = x - y }
class Screen extends Plot { override def at(y: Int, x: Int): Int = x - y }

object Uses {
  val all = List(new Screen -> 1).map { case (screen, _) => screen.at(y = 5) }
}
