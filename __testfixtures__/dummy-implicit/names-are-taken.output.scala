class DummyImplicit

object Words {
  def join(codes: List[Int], dummy: String): String = codes.mkString + dummy
  def join(words: List[String], dummy: String)(implicit dummyImplicit: scala.DummyImplicit): String =
    words.mkString + dummy
}

object Main {
  def main(args: Array[String]): Unit = println(Words.join(List("a"), "!"))
}
