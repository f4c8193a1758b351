object Printer {
  def render(note: String, boxed: Boolean = false): String = if (boxed) s"[$note]" else note

  def render(notes: List[String]): String = render(notes, boxed = false)

  /** Each in a box of its own. */
  def render(notes: List[String], boxed: Boolean /* plain */): String = notes.map(render(_, boxed)).mkString(" ")

  def render(maybe: Option[String]): String = render(maybe, boxed = true)

  def render(
      maybe: Option[String], // may be empty
      boxed: Boolean
  ): String = maybe.fold("-")(render(_, boxed))
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Printer.render("a"))
    println(Printer.render(List("a", "b")))
    println(Printer.render(Some("a")))
    println(Printer.render(None, boxed = false))
  }
}
