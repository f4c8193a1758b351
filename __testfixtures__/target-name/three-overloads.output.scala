package shop {
  import java.util.Locale
  import scala.annotation.targetName
  import scala.util.Try

  class Report:
    def line(counts: List[Int]): String = counts.sum.toString

    /** Joins them. */
    @targetName("lineWords")
    @inline final def line(words: List[String]): String = words.mkString.toLowerCase(Locale.ROOT)

    // The dearest.
    @targetName("linePrices")
    def line(prices: List[Double]): String = Try(prices.max).fold(_ => "", _.toString)
}

object Main:
  def main(args: Array[String]): Unit =
    val report = shop.Report()
    println(s"${report.line(List(1, 2))} ${report.line(List("a", "b"))} ${report.line(List(1.5))}")
