// rule: reordered-override
// prints: 1 2 List(7) 12 List(3, 4) same 3 2 5 1-2
trait Report {
  def line(x: Int, y: Int): String
}

object Plain extends Report {
  private def pair(x: Int, y: Int): String = s"$x-${y}"

  /** Prints `y` before `x`.
    * @param y the first
    * @param x the second
    */
  def line(y: Int, x: Int): String = {
    val lambda = List(5).map(y => y + x)
    val cases = Option(10) match { case Some(x) => x + 2 * y; case None => x }
    val loop = for (x <- List(x, 3)) yield x + y
    val stable = 1 match { case `y` => "same"; case _ => "other" }
    def helper(x: Int): Int = x + y
    val sizes = List(1).map(x => x + 1).head
    s"$y $x $lambda $cases $loop $stable ${helper(x = x)} $sizes ${(x: Int) + 3} ${pair(x = y, y = x)}"
  }
}

object Main {
  def main(args: Array[String]): Unit = println(Plain.line(x = 2, y = 1))
}
