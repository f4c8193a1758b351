trait Rank:
  def before(left: Int, right: Int): Boolean

given Rank with
  def before(left: Int, right: Int): Boolean = right < left

val answer = summon[Rank].before(right = 1, left = 2)
