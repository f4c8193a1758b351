class Grid {
  val width = 10
  implicit val scale: Long = 100L
  def scaled(implicit factor: Long): Long = factor

  def cell(any: Any, margin: Int = 0): String = s"any $any $margin"
  private def defaultCellHeight: Int = width + 1
  def cell(width: Int): String = cell(width, height = defaultCellHeight)
  def cell(width: Int, height: Int): String = s"$width x $height"
  private def defaultCellSize: Long = scaled
  def cell(name: String)(implicit factor: Long): String = cell(name, size = defaultCellSize)(factor)
  def cell(name: String, size: Long)(implicit factor: Long): String = s"$name $size $factor"
  private def defaultCellLabel: String = {
        // Not translated yet.
        "cell"
      }
  def cell(flag: Boolean): String = cell(flag, label = defaultCellLabel)
  def cell(
      flag: Boolean,
      label: String
  ): String = s"$flag $label"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Grid().cell(1))
    println({ implicit val own: Long = 7L; new Grid().cell("a") })
    println(new Grid().cell(true))
  }
}
