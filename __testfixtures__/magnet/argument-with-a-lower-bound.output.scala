import scala.language.implicitConversions

object Shown {
  /** Call it as `show(count: Int)` or `show(text: String)`. */
  def show(magnet: ShowMagnet): String = magnet()

  private def showCount(count: Int): String = count.toString
  private def showText(text: String): String = text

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
  def main(args: Array[String]): Unit = println(Shown.show(Option("a").orNull: String))
}
