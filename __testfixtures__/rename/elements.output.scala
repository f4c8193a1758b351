trait Gap { def of(from: Int, to: Int): Int }
class Backwards extends Gap { def of(from: Int, to: Int): Int = from - to }

object Main {
  val own = List(new Backwards)
  val general: Seq[Gap] = own

  def main(args: Array[String]): Unit = {
    val results = List(
      own.map(_.of(to = 1, from = 2)),
      general.map(_.of(from = 1, to = 2)),
      general.map { gap => gap.of(from = 1, to = 2) },
      for (gap <- own) yield gap.of(to = 1, from = 2),
      for (gap <- List[Gap](new Backwards); if gap.of(from = 1, to = 2) < 0) yield gap.of(1, 2)
    )
    println(results.flatten.mkString(" "))
  }
}
