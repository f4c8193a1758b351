// note: where they reach the override: Code.scala:11 and Code.scala:12
// prints: 4x0
// prints: 0x3
// prints: 4x0
class Plot { def at(x: Int = 1, y: Int = 2): String = s"$x,$y" }

class Screen extends Plot {
  override def at(y: Int = 3, x: Int = 4): String = s"${x}x$y"
}

object Main {
  def main(args: Array[String]): Unit = {
    val screen = new Screen
    println(screen.at(y = 0))
    println(screen.at(0))
    println((screen: Plot).at(y = 0))
  }
}
