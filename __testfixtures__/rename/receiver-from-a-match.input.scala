// scala: 2.13
// prints: 1
trait Range { def width(from: Int, to: Int): Int }
class Span extends Range { def width(to: Int, from: Int): Int = to - from }

object Main {
  def main(args: Array[String]): Unit = Option(new Span) match {
    case Some(span) => println(span.width(from = 1, to = 2))
    case None => ()
  }
}
