import scala.language.*
import scala.language.implicitConversions

object Report:
  /** Call it as `summary(amounts: List[Int])` or `summary(labels: List[String])`. */
  def summary(magnet: SummaryMagnet): String = magnet()

  private def summaryAmounts(amounts: List[Int]): String = amounts.sum.toString
  private def summaryLabels(labels: List[String]): String = labels.mkString(", ")

  sealed trait SummaryMagnet:
    def apply(): String

  object SummaryMagnet:
    implicit def fromAmounts(amounts: List[Int]): SummaryMagnet = new SummaryMagnet:
      def apply(): String = summaryAmounts(amounts)

    implicit def fromLabels(labels: List[String]): SummaryMagnet = new SummaryMagnet:
      def apply(): String = summaryLabels(labels)
