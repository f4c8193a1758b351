// scala: 2.12 2.13
// rule: reordered-override
// prints: List(1, 2)
// prints: List(2, 1)
// prints: List(1, 2)
import scala.language.reflectiveCalls

trait Span { def of(from: Int, to: Int): Seq[Int] }

object Main {
  def main(args: Array[String]): Unit = {
    println(new Span { def of(to: Int, from: Int): Seq[Int] = List(from, to) }.of(from = 1, to = 2))
    val wider = new Span { def of(to: Int, from: Int): Seq[Int] = List(from, to); def twice(n: Int): Int = 2 * n }
    println(wider.of(from = 1, to = wider.twice(1)))
    val narrower = new Span { def of(to: Int, from: Int): List[Int] = List(from, to) }
    println(narrower.of(from = 1, to = 2))
  }
}
