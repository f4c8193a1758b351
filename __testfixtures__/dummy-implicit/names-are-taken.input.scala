// scala: 2.13
// prints: a!
class DummyImplicit

object Words {
  def join(codes: List[Int], dummy: String): String = codes.mkString + dummy
  def join(words: List[String], dummy: String): String = words.mkString + dummy
}

object Main {
  def main(args: Array[String]): Unit = println(Words.join(List("a"), "!"))
}
