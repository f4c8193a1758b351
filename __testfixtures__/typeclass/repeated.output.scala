import scala.annotation.implicitNotFound

object Totals {
  /** Call it as `sum(amounts: Int*)` or `sum(labels: String*)`. */
  def sum[A](input: A*)(implicit instance: CanSum[A]): String = instance(input)

  private def sumAmounts(amounts: Int*): String = amounts.sum.toString
  private def sumLabels(labels: String*): String = labels.mkString("+")

  @implicitNotFound("sum takes Int or String, not ${A}")
  trait CanSum[-A] {
    def apply(input: Seq[A]): String
  }

  object CanSum {
    implicit val forAmounts: CanSum[Int] = amounts => sumAmounts(amounts: _*)
    implicit val forLabels: CanSum[String] = labels => sumLabels(labels: _*)
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val amounts = List(1, 3)
    println(List(Totals.sum(1, 2, 3), Totals.sum("a", "b"), Totals.sum(amounts: _*), Totals.sum("x")).mkString(" "))
  }
}
