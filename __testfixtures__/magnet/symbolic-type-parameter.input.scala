// scala: 2.13 3
// prints: 1 2

class Arrows[~>[_, _]] {
  def count(steps: List[Int ~> Int]): Int = steps.size
  def count(words: List[String]): Int = words.size
}

object Main {
  val arrows = new Arrows[Function1]

  def main(args: Array[String]): Unit =
    println(s"${arrows.count(List((n: Int) => n))} ${arrows.count(List("a", "b"))}")
}
