class Report {
  /** Adds up. */
  def line(counts: List[Int]): String = counts.sum.toString
  def line(words: List[String])(implicit dummy: DummyImplicit): String = words.mkString // no separator
  def line(prices: List[Double])(implicit dummy1: DummyImplicit, dummy2: DummyImplicit): String = prices.max.toString
}

object Main {
  def main(args: Array[String]): Unit = {
    val report = new Report
    println(s"${report.line(List(1, 2))} ${report.line(List("a", "b"))} ${report.line(List(1.5))}")
  }
}
