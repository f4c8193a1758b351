// file: Page.scala
import scala.annotation.implicitNotFound

class Page {
  /** Call it as `show(text: String)` or `show(number: Int)`. */
  def show[A](input: A)(implicit instance: Page.CanShow[A]): String = instance(this, input)

  private def showText(text: String): String = text
  private def showNumber(number: Int): String = number.toString
}

object Page {
  @implicitNotFound("show takes String or Int, not ${A}")
  trait CanShow[-A] {
    def apply(page: Page, input: A): String
  }

  object CanShow {
    implicit val forText: CanShow[String] = (page, text) => page.showText(text)
    implicit val forNumber: CanShow[Int] = (page, number) => page.showNumber(number)
  }
}

object Main {
  def main(args: Array[String]): Unit = println(new Page().show(1))
}
// file: Site.scala
object Site {
  def titles(books: List[Book]): List[List[String]] = books.map(book => List(library.Remote.same(book).show('a')))
}

class Book {
  def show(initial: Char): String = initial.toString
}
