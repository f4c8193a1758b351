// cross
// prints: 6 a+b 4 x

object Totals {
  def sum(amounts: Int*): String = amounts.sum.toString
  def sum(labels: String*): String = labels.mkString("+")
}

object Main {
  def main(args: Array[String]): Unit = {
    val amounts = List(1, 3)
    println(List(Totals.sum(1, 2, 3), Totals.sum("a", "b"), Totals.sum(amounts: _*), Totals.sum("x")).mkString(" "))
  }
}
