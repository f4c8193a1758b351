object Uses {
  def cut(word: String): String = word.init
  def cut(word: String, count: Int): String = word.dropRight(count)

  val inArray = Array[String => String](cut(_, 2))
  val inFor = for {
    count <- Seq(1, 2)
    cutter = cut(_: String, count)
  } yield cutter
  val ofLambda: Int => String => String = count => cut(_, count)
  val ofMapped = Option(1).map[String => String](count => cut(_, count))
  val inTuple: (String, String => String) = ("two", cut(_, 2))
}
