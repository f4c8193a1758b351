trait Range { def width(from: Int, to: Int): Int }
class Span extends Range { def width(from: Int, to: Int): Int = from - to }

object Main {
  def main(args: Array[String]): Unit = Option(new Span) match {
    case Some(span) => println(span.width(to = 1, from = 2))
    case None => ()
  }
}
