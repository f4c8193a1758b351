// method: *
// prints: 1 a 3

object Digits {
  def show(count: Int): String = show(count.toString, 1)
  def show(text: String): String = show(text, 1)
  private def show(text: String, width: Int): String = text.take(width)

  def size(text: String): Int = size(text, 0)
  private def size(text: String, sum: Int): Int = text.length + sum
}

object Main {
  def main(args: Array[String]): Unit = println(s"${Digits.show(12)} ${Digits.show("ab")} ${Digits.size("abc")}")
}
