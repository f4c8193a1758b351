import scala.language.implicitConversions

object Digits {
  /** Call it as `show(count: Int)` or `show(text: String)`. */
  def show(magnet: ShowMagnet): String = magnet()

  private def showCount(count: Int): String = show(count.toString, 1)
  private def showText(text: String): String = show(text, 1)
  private def show(text: String, width: Int): String = text.take(width)

  def size(text: String): Int = size(text, 0)
  private def size(text: String, sum: Int): Int = text.length + sum

  sealed trait ShowMagnet {
    def apply(): String
  }

  object ShowMagnet {
    implicit def fromCount(count: Int): ShowMagnet = new ShowMagnet {
      def apply(): String = showCount(count)
    }

    implicit def fromText(text: String): ShowMagnet = new ShowMagnet {
      def apply(): String = showText(text)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = println(s"${Digits.show(12)} ${Digits.show("ab")} ${Digits.size("abc")}")
}
