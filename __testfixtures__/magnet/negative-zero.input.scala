// method: show
// prints: 0.0 a

object Amounts {
  def show(amount: Double, times: Int): String = amount.toString * times
  def show(text: String): String = text
}

object Main {
  def main(args: Array[String]): Unit = println(Amounts.show(-0, 1) + " " + Amounts.show("a"))
}
