import scala.language.implicitConversions

object Main {
  type Payload = Any

  case class Box(value: Payload) extends AnyVal {
    /** Call it as `count(codes: List[Int])` or `count(words: List[String])`. */
    def count(magnet: Box.CountMagnet): Int = magnet(this)

    private def countCodes(codes: List[Int]): Int = codes.sum
    private def countWords(words: List[String]): Int = words.size
  }

  object Box {
    override def toString: String = "Box"

    sealed trait CountMagnet {
      def apply(box: Box): Int
    }

    object CountMagnet {
      implicit def fromCodes(codes: List[Int]): CountMagnet = new CountMagnet {
        def apply(box: Box): Int = box.countCodes(codes)
      }

      implicit def fromWords(words: List[String]): CountMagnet = new CountMagnet {
        def apply(box: Box): Int = box.countWords(words)
      }
    }
  }

  def main(args: Array[String]): Unit = println(Box("a").count(List(1, 2)))
}
