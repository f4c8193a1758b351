import scala.language.implicitConversions

class Log extends java.io.StringWriter {
  /** Call it as `put(count: Int)` or `put(text: String)`. */
  def put(magnet: Log.PutMagnet): String = magnet(this)

  private def putCount(count: Int): String = count.toString
  private def putText(text: String): String = text
  def put(first: Double, second: Double, more: Double*): String = (first + second + more.sum).toString

  /** Call it as `mark(count: Int)` or `mark(letter: Char)`. */
  def mark(magnet: Log.MarkMagnet): String = magnet(this)

  private def markCount(count: Int): String = count.toString
  private def markLetter(letter: Char): String = letter.toString
  protected def mark(from: Int, to: Int): String = (to - from).toString
}

object Log {
  sealed trait PutMagnet {
    def apply(log: Log): String
  }

  object PutMagnet {
    implicit def fromCount(count: Int): PutMagnet = new PutMagnet {
      def apply(log: Log): String = log.putCount(count)
    }

    implicit def fromText(text: String): PutMagnet = new PutMagnet {
      def apply(log: Log): String = log.putText(text)
    }
  }

  sealed trait MarkMagnet {
    def apply(log: Log): String
  }

  object MarkMagnet {
    implicit def fromCount(count: Int): MarkMagnet = new MarkMagnet {
      def apply(log: Log): String = log.markCount(count)
    }

    implicit def fromLetter(letter: Char): MarkMagnet = new MarkMagnet {
      def apply(log: Log): String = log.markLetter(letter)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val log = new Log
    println(List(log.put(1), log.put("2"), log.put(1.0, 2.0), log.mark(4), log.mark('x')).mkString(" "))
  }
}
