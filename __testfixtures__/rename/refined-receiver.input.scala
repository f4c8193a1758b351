// scala: 3
// rule: reordered-override
// declines: take the names of its arguments from a refinement
trait Rank:
  def before(left: Int, right: Int): Boolean
class Falling extends Rank:
  def before(right: Int, left: Int): Boolean = left < right

def uses(rank: Falling { def before(left: Int, right: Int): Boolean }): Boolean = rank.before(left = 1, right = 2)
