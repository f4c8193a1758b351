// rule: reordered-override
trait Rank { def before(left: Int, right: Int): Boolean }
class Falling extends Rank { def before(right: Int, left: Int): Boolean = left < right }

object Uses {
  val all = List(new Falling -> 1).map { case (rank, _) => rank.before(left = 1, right = 2) }
}
