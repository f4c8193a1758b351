// rule: reordered-override
// declines: could pass another value for
trait Rank { def before(left: Int, right: Int): Boolean }
class Falling extends Rank { def before(right: Int, left: Int): Boolean = left < right }

object Uses {
  val rank = library.Remote.same(new Falling)
  import rank.{before => precedes}
  val all = precedes(left = 1, right = 2)
}
