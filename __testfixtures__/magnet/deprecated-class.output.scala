import scala.language.implicitConversions

@deprecated("Use a map", "2.0")
class Registry {
  /** Call it as `put(code: Int)` or `put(text: String)`. */
  def put(magnet: PutMagnet): Int = magnet()

  private def putCode(code: Int): Int = code
  private def putText(text: String): Int = text.length

  sealed trait PutMagnet {
    def apply(): Int
  }

  object PutMagnet {
    implicit def fromCode(code: Int): PutMagnet = new PutMagnet {
      def apply(): Int = putCode(code)
    }

    implicit def fromText(text: String): PutMagnet = new PutMagnet {
      def apply(): Int = putText(text)
    }
  }
}
