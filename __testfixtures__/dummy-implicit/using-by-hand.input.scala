// scala: 3
// prints: a b 1 x
object League:
  def top(scores: List[Int])(using Ordering[Int]): Vector[String] = Vector(scores.max.toString)
  def top(names: List[String])(using Ordering[String]): Vector[String] = Vector(names.max)

  def best[A: Ordering](all: List[A]): A = all.max
  def best[A: Ordering](groups: List[Set[A]]): A = groups.flatten.max

object Main:
  def main(args: Array[String]): Unit =
    val first = League.top(List("a", "b"))(using Ordering.String.reverse)(0)
    val last = League.top(List("a", "b"))(0)
    val least = League.best(List(Set(1, 2)))(using Ordering.Int.reverse)
    println(s"$first $last $least ${League.best(List("x"))}")
