// rule: reordered-override
// declines: could be left without a value for `x`; write out the type of
class Plot { def at(x: Int, y: Int = 1): Int = x - y }
class Screen extends Plot { override def at(y: Int, x: Int): Int = x - y }

object Uses {
  val all = library.Remote.same(new Screen).at(y = 5)
}
