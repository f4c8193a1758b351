// method: *
// note: cannot be merged, and stay
// prints: 1 2 3.0 4 x

class Log extends java.io.StringWriter {
  def put(count: Int): String = count.toString
  def put(text: String): String = text
  def put(first: Double, second: Double, more: Double*): String = (first + second + more.sum).toString

  def mark(count: Int): String = count.toString
  def mark(letter: Char): String = letter.toString
  protected def mark(from: Int, to: Int): String = (to - from).toString
}

object Main {
  def main(args: Array[String]): Unit = {
    val log = new Log
    println(List(log.put(1), log.put("2"), log.put(1.0, 2.0), log.mark(4), log.mark('x')).mkString(" "))
  }
}
