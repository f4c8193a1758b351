// method: Page.show
// declines: could reach none of the overloads; write out the type of

class Page {
  def show(text: String): String = String.valueOf(text)
  def show(number: Int): String = number.toString
}

object Site {
  def blank(page: Page): String = library.Remote.same(page).show(null)
}
