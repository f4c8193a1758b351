// scala: 2.13
// method: Page.show
// note: and may stop compiling: Site.scala:2
// prints: 1
// file: Page.scala
class Page {
  def show(text: String): String = text
  def show(number: Int): String = number.toString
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
