// declines: would be left without a value for `y`; pass it too
class Plot { def at(x: Int, y: Int): Int = x - y }
class Screen extends Plot { override def at(y: Int, x: Int = 4): Int = x - y }

object Uses {
  val point = new Screen().at(1)
}
