import scala.language.implicitConversions

object Log {
  /** Call it as `put(flag: Boolean)` or `put(text: String)`. */
  def put(magnet: PutMagnet)(implicit level: Int = 1): String = magnet(level)

  private def putFlag(flag: Boolean)(implicit level: Int): String = if (flag && level > 0) put(null: String) else ""
  private def putText(text: String)(implicit level: Int): String = s"$text".take(level * 4)

  sealed trait PutMagnet {
    def apply(level: Int): String
  }

  object PutMagnet {
    implicit def fromFlag(flag: Boolean): PutMagnet = new PutMagnet {
      def apply(level: Int): String = putFlag(flag)(level)
    }

    implicit def fromText(text: String): PutMagnet = new PutMagnet {
      def apply(level: Int): String = putText(text)(level)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = println(Log.put(true))
}
