// scala: 2.12 2.13
object Uses {
  def chars(text: String): Int = 1
  def chars(letters: Seq[Char]): Int = 2
  def tuple(value: Any): Int = 1
  def tuple(first: Int, second: Int): Int = 2
  def flag(on: Boolean): Int = 1
  def flag(name: String): Int = 2

  val all = (chars _, tuple _)
  def viewed(implicit view: Boolean => String) = flag _
}
