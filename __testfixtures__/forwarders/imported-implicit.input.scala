// cross
// prints: own own

class Tag(val text: String)

object Tags {
  implicit val shared: Tag = new Tag("shared")
}

object Labels {
  import Tags.shared

  def plain: String = implicitly[Tag].text

  def label(text: String, times: Int = 1)(implicit tag: Tag): String = tag.text + text * times
  def label(code: Int, width: Int = 0)(implicit tag: Tag): String = tag.text + " " * (code * width)
}

object Main {
  implicit val own: Tag = new Tag("own")

  def main(args: Array[String]): Unit = println(Labels.label("") + " " + Labels.label(1))
}
