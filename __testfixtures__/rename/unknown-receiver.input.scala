// rule: reordered-override
// declines: could pass another value for `right`; write out the type of
trait Rank { def before(left: Int, right: Int): Boolean }
class Falling extends Rank { def before(right: Int, left: Int): Boolean = left < right }

object Uses {
  val all = library.Remote.same(new Falling).before(left = 1, right = 2)
}
