object Columns {
  def pad(text: String): String = pad(text, 8)
  def pad(text: String, width: Int): String = text.padTo(width, '.')

  val formatsOfColumns =
    List(pad(_: String, 4))
}

object Main {
  def main(args: Array[String]): Unit = println(Columns.formatsOfColumns.head("a"))
}
// file: .scalafmt.conf
maxColumn = 44
