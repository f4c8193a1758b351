import scala.annotation.implicitNotFound

class Log extends java.io.StringWriter {
  /** Call it as `put(count: Int)` or `put(text: String)`. */
  def put[A](input: A)(implicit instance: Log.CanPut[A]): String = instance(this, input)

  private def putCount(count: Int): String = count.toString
  private def putText(text: String): String = text
  def put(first: Double, second: Double, more: Double*): String = (first + second + more.sum).toString

  /** Call it as `mark(count: Int)` or `mark(letter: Char)`. */
  def mark[A](input: A)(implicit instance: Log.CanMark[A]): String = instance(this, input)

  private def markCount(count: Int): String = count.toString
  private def markLetter(letter: Char): String = letter.toString
  protected def mark(from: Int, to: Int): String = (to - from).toString
}

object Log {
  @implicitNotFound("put takes Int or String, not ${A}")
  trait CanPut[-A] {
    def apply(log: Log, input: A): String
  }

  object CanPut {
    implicit val forCount: CanPut[Int] = (log, count) => log.putCount(count)
    implicit val forText: CanPut[String] = (log, text) => log.putText(text)
  }

  @implicitNotFound("mark takes Int or Char, not ${A}")
  trait CanMark[-A] {
    def apply(log: Log, input: A): String
  }

  object CanMark {
    implicit val forCount: CanMark[Int] = (log, count) => log.markCount(count)
    implicit val forLetter: CanMark[Char] = (log, letter) => log.markLetter(letter)
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val log = new Log
    println(List(log.put(1), log.put("2"), log.put(1.0, 2.0), log.mark(4), log.mark('x')).mkString(" "))
  }
}
