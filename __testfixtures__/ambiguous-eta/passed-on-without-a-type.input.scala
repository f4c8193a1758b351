// scala: 2.12 2.13
object Uses {
  def cut(word: String): String = word.init
  def cut(word: String, count: Int): String = word.dropRight(count)

  val inArray = Array(cut(_, 2)) // error: ambiguous-eta
  val inFor = for {
    count <- Seq(1, 2)
    cutter = cut(_, count) // error: ambiguous-eta
  } yield cutter
  val ofLambda = (count: Int) => cut(_, count) // error: ambiguous-eta
  val ofMapped = Option(1).map(count => cut(_, count)) // error: ambiguous-eta
  val inTuple = ("two", cut(_, 2)) // error: ambiguous-eta
}
