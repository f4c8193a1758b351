// method: Page.show

class Page {
  def show(text: String): String = String.valueOf(text)
  def show(number: Int): String = number.toString
}

object Site {
  def blank(pages: List[(Page, Int)]): List[String] = pages.map { case (page, _) => page.show(null) }
}
