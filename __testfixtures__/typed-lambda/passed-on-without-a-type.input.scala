// scala: 2.12 2.13
// prints: sca List(scal, sca) sc Some(scal) sca
object Main {
  def cut(word: String): String = word.init
  def cut(word: String, count: Int): String = word.dropRight(count)

  val inArray = Array(cut(_, 2))
  val inFor = for {
    count <- List(1, 2)
    cutter = cut(_, count)
  } yield cutter("scala")
  val ofLambda = (count: Int) => cut(_, count)
  val ofMapped = Option(1).map(count => cut(_, count))
  val inTuple = ("two", cut(_, 2))

  def main(args: Array[String]): Unit = {
    val word = "scala"
    println(s"${inArray(0)(word)} $inFor ${ofLambda(3)(word)} ${ofMapped.map(_(word))} ${inTuple._2(word)}")
  }
}
