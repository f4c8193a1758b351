// scala: 3
// rule: reordered-override
trait Rank:
  def before(left: Int, right: Int): Boolean

given Rank with
  def before(right: Int, left: Int): Boolean = left < right

val answer = summon[Rank].before(left = 1, right = 2)
