// scala: 3
// rule: reordered-override
// prints: List(1, 2)
// prints: List(1, 2)
// prints: List(1, 2)
trait Span { def of(from: Int, to: Int): Seq[Int] }
enum Walk extends Span {
  case Home
  def of(to: Int, from: Int): Seq[Int] = List(from, to)
}

object Main {
  def main(args: Array[String]): Unit = {
    Walk.values.foreach(walk => println(walk.of(from = 1, to = 2)))
    println(Walk.valueOf("Home").of(from = 1, to = 2))
    println(Walk.fromOrdinal(0).of(from = 1, to = 2))
  }
}
