// scala: 2.12 2.13
// rule: reordered-override
// declines: could pass another value
trait Span { def of(from: Int, to: Int): Seq[Int] }

object Main {
  def main(args: Array[String]): Unit = {
    val span = new Span { def of(to: Int, from: Int): List[Int] = List(from, to) }
    println(library.Remote.same(span).of(from = 1, to = 2))
  }
}
