import scala.language.reflectiveCalls

trait Span { def of(from: Int, to: Int): Seq[Int] }

object Main {
  def main(args: Array[String]): Unit = {
    println(new Span { def of(from: Int, to: Int): Seq[Int] = List(to, from) }.of(to = 1, from = 2))
    val wider = new Span { def of(from: Int, to: Int): Seq[Int] = List(to, from); def twice(n: Int): Int = 2 * n }
    println(wider.of(from = 1, to = wider.twice(1)))
    val narrower = new Span { def of(from: Int, to: Int): List[Int] = List(to, from) }
    println(narrower.of(to = 1, from = 2))
  }
}
