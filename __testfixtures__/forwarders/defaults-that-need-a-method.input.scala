// scala: 2.12 2.13
// prints: 1 x 11
// prints: a 100 7
// prints: true cell

class Grid {
  val width = 10
  implicit val scale: Long = 100L
  def scaled(implicit factor: Long): Long = factor

  def cell(any: Any, margin: Int = 0): String = s"any $any $margin"
  def cell(width: Int, height: Int = width + 1): String = s"$width x $height"
  def cell(name: String, size: Long = scaled)(implicit factor: Long): String = s"$name $size $factor"
  def cell(
      flag: Boolean,
      label: String = {
        // Not translated yet.
        "cell"
      }
  ): String = s"$flag $label"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Grid().cell(1))
    println({ implicit val own: Long = 7L; new Grid().cell("a") })
    println(new Grid().cell(true))
  }
}
