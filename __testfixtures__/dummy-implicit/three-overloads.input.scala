// scala: 2.12 2.13
// prints: 3 ab 1.5
class Report {
  /** Adds up. */
  def line(counts: List[Int]): String = counts.sum.toString
  def line(words: List[String]): String = words.mkString // no separator
  def line(prices: List[Double]): String = prices.max.toString
}

object Main {
  def main(args: Array[String]): Unit = {
    val report = new Report
    println(s"${report.line(List(1, 2))} ${report.line(List("a", "b"))} ${report.line(List(1.5))}")
  }
}
