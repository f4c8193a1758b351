// scala: 3
// rule: reordered-override
// prints: List(1, 2)
// prints: List(1, 2)
// prints: List(2, 1)
trait Span { def of(from: Int, to: Int): Seq[Int] }
trait Backwards extends Span { def of(to: Int, from: Int): Seq[Int] = List(from, to) }
enum Walk extends Span {
  case Home extends Walk with Backwards
  case Away(miles: Int) extends Walk with Backwards
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Walk.Home.of(from = 1, to = 2))
    println(Walk.Away(3).of(from = 1, to = 2))
    println((Walk.Home: Walk).of(from = 1, to = 2))
  }
}
