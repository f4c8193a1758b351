// cross
// method: *
// prints: a<a> 1:9 1:2
// prints: List(1) none
// prints: 2 a

class Page {
  def render(title: String)(caption: String = s"<$title>"): String = title + caption
  def render(count: Int)(width: Long = 9L): String = s"$count:$width"

  def size(): String = "none"
  def size(text: String): Int = text.length
  def size(numbers: List[Int]): Int = numbers.size

  def apply(number: Int): String = number.toString
  def apply(text: String): String = text
  def both: String = this(number = 2) + " " + this(text = "a")
}

object Main {
  def main(args: Array[String]): Unit = {
    val page = new Page
    println(s"${page.render("a")()} ${page.render(1)()} ${page.render(1)(width = 2L)}")
    println(s"${List("a").map(page.size)} ${page.size()}")
    println(page.both)
  }
}
