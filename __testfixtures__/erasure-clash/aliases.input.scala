object Types {
  type Names = List[String]
  type Many[A] = List[A]
  type Same[A] = A
}

object Board {
  import Types._
  def post(names: Names): Int = names.size
  def post(scores: Many[Int]): Int = scores.sum // error: erasure-clash

  def pin(name: Same[String]): Int = name.length
  def pin(score: Same[Int]): Int = score
}
