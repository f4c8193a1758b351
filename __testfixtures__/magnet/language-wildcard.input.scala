// scala: 3
// warns: unused import

import scala.language.*

object Report:
  def summary(amounts: List[Int]): String = amounts.sum.toString
  def summary(labels: List[String]): String = labels.mkString(", ")
