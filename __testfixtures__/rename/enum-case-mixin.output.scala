trait Span { def of(from: Int, to: Int): Seq[Int] }
trait Backwards extends Span { def of(from: Int, to: Int): Seq[Int] = List(to, from) }
enum Walk extends Span {
  case Home extends Walk with Backwards
  case Away(miles: Int) extends Walk with Backwards
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Walk.Home.of(to = 1, from = 2))
    println(Walk.Away(3).of(to = 1, from = 2))
    println((Walk.Home: Walk).of(from = 1, to = 2))
  }
}
