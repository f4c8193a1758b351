// method: Page.show
// declines: may be of this method, and passes `null`

class Page {
  def show(text: String): String = String.valueOf(text)
  def show(number: Int): String = number.toString
}

object Site {
  def blank(page: Page): String = java.util.Objects.requireNonNull(page).show(null)
}
