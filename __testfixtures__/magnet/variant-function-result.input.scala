// method: read
// prints: 1 a

object Main {
  class Source[+A](value: A) {
    trait Reader {
      def read(code: Int): List[A => Int] => List[Int] = weights => weights.map(_(value) * code)
      def read(word: String): String = word
    }
    object plain extends Reader
  }

  val source = new Source("a")

  def main(args: Array[String]): Unit = {
    val weigh = source.plain.read(1)
    println(weigh(List(_.length)).mkString + " " + source.plain.read("a"))
  }
}
