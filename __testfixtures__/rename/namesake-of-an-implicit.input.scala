// scala: 3
// prints: 7 a
trait Scale {
  def show(implicit factor: Int, unit: String): String
}

object Metric extends Scale {
  def show(implicit unit: Int, factor: String): String =
    List(2L).map(factor => factor + implicitly[Int]).map(unit => s"$unit ${implicitly[String]}").mkString
}

object Main {
  def main(args: Array[String]): Unit = println(Metric.show(using 5, "a"))
}
