import scala.annotation.unchecked.uncheckedVariance
import scala.language.implicitConversions

object Main {
  class Source[+A](value: A) {
    trait Reader {
      /** Call it as `read(code: Int): List[A => Int] => List[Int]` or `read(word: String): String`. */
      def read(magnet: Reader.ReadMagnet): magnet.Result = magnet(this)

      private def readCode(code: Int): List[A => Int] => List[Int] = weights => weights.map(_(value) * code)
      private def readWord(word: String): String = word
    }

    object Reader {
      sealed trait ReadMagnet {
        type Result
        def apply(reader: Reader): Result
      }

      object ReadMagnet {
        implicit def fromCode(
            code: Int
        ): ReadMagnet { type Result = (List[A => Int] => List[Int]) @uncheckedVariance } =
          new ReadMagnet {
            type Result = List[A => Int] => List[Int]
            def apply(reader: Reader): Result = reader.readCode(code)
          }

        implicit def fromWord(word: String): ReadMagnet { type Result = String } = new ReadMagnet {
          type Result = String
          def apply(reader: Reader): Result = reader.readWord(word)
        }
      }
    }
    object plain extends Reader
  }

  val source = new Source("a")

  def main(args: Array[String]): Unit = {
    val weigh = source.plain.read(1)
    println(weigh(List(_.length)).mkString + " " + source.plain.read("a"))
  }
}
