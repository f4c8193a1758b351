// scala: 3
// rule: reordered-override
// declines: take the names of its arguments from a refinement
trait Span { def of(from: Int, to: Int): Seq[Int] }

object Main {
  def main(args: Array[String]): Unit = {
    val span = new Span { def of(to: Int, from: Int): List[Int] = List(from, to) }
    println(span.of(from = 1, to = 2))
  }
}
