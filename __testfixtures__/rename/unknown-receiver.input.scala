// rule: reordered-override
// declines: on a receiver of unknown type
trait Rank { def before(left: Int, right: Int): Boolean }
class Falling extends Rank { def before(right: Int, left: Int): Boolean = left < right }

object Uses {
  val all = java.util.Objects.requireNonNull(new Falling).before(left = 1, right = 2)
}
