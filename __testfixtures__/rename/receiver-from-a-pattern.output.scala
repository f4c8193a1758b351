trait Rank { def before(left: Int, right: Int): Boolean }
class Falling extends Rank { def before(left: Int, right: Int): Boolean = right < left }

object Uses {
  val all = List(new Falling -> 1).map { case (rank, _) => rank.before(right = 1, left = 2) }
}
