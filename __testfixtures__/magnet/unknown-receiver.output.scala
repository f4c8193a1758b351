// file: Page.scala
import scala.language.implicitConversions

class Page {
  /** Call it as `show(text: String)` or `show(number: Int)`. */
  def show(magnet: Page.ShowMagnet): String = magnet(this)

  private def showText(text: String): String = text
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

object Main {
  def main(args: Array[String]): Unit = println(new Page().show(1))
}
// file: Site.scala
object Site {
  def titles(books: List[Book]): List[List[String]] = books.map(book => List("a").map(library.Remote.same(book).show))
}

class Book {
  def show(title: String): String = title
}
