// scala: 2.13
// prints: 1
object Sizes {
  def of(codes: List[Int]): Int = codes.size
  def of(words: List[String]): Int = words.size
}

object Totals {
  def total(codes: List[Int]): Int = Sizes.of(codes)
  def total(words: List[String]): Int = Sizes.of(words)
  def total(flags: List[Boolean]): Int = Sizes.of(flags.map(_.toString))
}

object Main {
  def main(args: Array[String]): Unit = println(Totals.total(List(true)))
}
