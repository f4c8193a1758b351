// prints: a
// prints: a b
// prints: [a]
// prints: -

object Printer {
  def render(note: String, boxed: Boolean = false): String = if (boxed) s"[$note]" else note

  /** Each in a box of its own. */
  def render(notes: List[String], boxed: Boolean = /* plain */ false): String = notes.map(render(_, boxed)).mkString(" ")

  def render(
      maybe: Option[String], // may be empty
      boxed: Boolean = true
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
