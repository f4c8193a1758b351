// rule: reordered-override
// prints: 1 -1 -1 1 -1
trait Gap { def of(from: Int, to: Int): Int }
class Backwards extends Gap { def of(to: Int, from: Int): Int = to - from }

object Main {
  val own = List(new Backwards)
  val general: Seq[Gap] = own

  def main(args: Array[String]): Unit = {
    val results = List(
      own.map(_.of(from = 1, to = 2)),
      general.map(_.of(from = 1, to = 2)),
      general.map { gap => gap.of(from = 1, to = 2) },
      for (gap <- own) yield gap.of(from = 1, to = 2),
      for (gap <- List[Gap](new Backwards); if gap.of(from = 1, to = 2) < 0) yield gap.of(1, 2)
    )
    println(results.flatten.mkString(" "))
  }
}
