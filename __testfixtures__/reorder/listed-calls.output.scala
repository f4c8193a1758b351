class Plot { def at(x: Int = 1, y: Int = 2): String = s"$x,$y" }

class Screen extends Plot {
  override def at(x: Int = 4, y: Int = 3): String = s"${x}x$y"
}

object Main {
  def main(args: Array[String]): Unit = {
    val screen = new Screen
    println(screen.at(y = 0))
    println(screen.at(0))
    println((screen: Plot).at(y = 0))
  }
}
