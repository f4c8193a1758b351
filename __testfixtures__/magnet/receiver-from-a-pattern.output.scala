import scala.language.implicitConversions

class Page {
  /** Call it as `show(text: String)` or `show(number: Int)`. */
  def show(magnet: Page.ShowMagnet): String = magnet(this)

  private def showText(text: String): String = String.valueOf(text)
  private def showNumber(number: Int): String = number.toString
}

object Page {
  sealed trait ShowMagnet {
    def apply(page: Page): String
  }

  object ShowMagnet {
    implicit def fromText(text: String): ShowMagnet = new ShowMagnet {
      def apply(page: Page): String = page.showText(text)
    }

    implicit def fromNumber(number: Int): ShowMagnet = new ShowMagnet {
      def apply(page: Page): String = page.showNumber(number)
    }
  }
}

object Site {
  def blank(pages: List[(Page, Int)]): List[String] = pages.map { case (page, _) => page.show(null: String) }
}
