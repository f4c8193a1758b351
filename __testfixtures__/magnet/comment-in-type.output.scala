import scala.language.implicitConversions

object Main {
  /** Call it as `count(codes: List[ Int // in cents ])` or `count(words: List[String])`. */
  def count(magnet: CountMagnet): Int = magnet()

  private def countCodes(
      codes: List[
        Int // in cents
      ]
  ): Int = codes.sum
  private def countWords(words: List[String]): Int = words.size

  def main(args: Array[String]): Unit = println(s"${count(List(1))} ${count(List("a", "b"))}")

  sealed trait CountMagnet {
    def apply(): Int
  }

  object CountMagnet {
    implicit def fromCodes(codes: List[ Int ]): CountMagnet = new CountMagnet {
      def apply(): Int = countCodes(codes)
    }

    implicit def fromWords(words: List[String]): CountMagnet = new CountMagnet {
      def apply(): Int = countWords(words)
    }
  }
}
