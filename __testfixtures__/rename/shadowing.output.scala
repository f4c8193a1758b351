trait Report {
  def line(x: Int, y: Int): String
}

object Plain extends Report {
  private def pair(x: Int, y: Int): String = s"$x-${y}"

  /** Prints `x` before `y`.
    * @param x the first
    * @param y the second
    */
  def line(x: Int, y: Int): String = {
    val lambda = List(5).map(localY => localY + y)
    val cases = Option(10) match { case Some(localX) => localX + 2 * x; case None => y }
    val loop = for (localX <- List(y, 3)) yield localX + x
    val stable = 1 match { case `x` => "same"; case _ => "other" }
    def helper(localX: Int): Int = localX + x
    val sizes = List(1).map(x => x + 1).head
    s"$x $y $lambda $cases $loop $stable ${helper(localX = y)} $sizes ${(y: Int) + 3} ${pair(x = x, y = y)}"
  }
}

object Main {
  def main(args: Array[String]): Unit = println(Plain.line(y = 2, x = 1))
}
