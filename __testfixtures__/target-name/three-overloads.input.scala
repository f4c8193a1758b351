// scala: 3
// prints: 3 ab 1.5
package shop {
  import java.util.Locale
  import scala.util.Try

  class Report:
    def line(counts: List[Int]): String = counts.sum.toString

    /** Joins them. */
    @inline final def line(words: List[String]): String = words.mkString.toLowerCase(Locale.ROOT)

    // The dearest.
    def line(prices: List[Double]): String = Try(prices.max).fold(_ => "", _.toString)
}

object Main:
  def main(args: Array[String]): Unit =
    val report = shop.Report()
    println(s"${report.line(List(1, 2))} ${report.line(List("a", "b"))} ${report.line(List(1.5))}")
