// prints: x=2 y=1
// prints: from=1 to=2
trait Plot {
  def at(x: Int, y: Int): String
  def span(from: Int)(to: Int): String
}

object Screen extends Plot {
  def at(y: Int, x: Int): String = s"x=$x y=$y"
  def span(to: Int)(from: Int): String = s"from=$from to=$to"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Screen.at(1, x = 2))
    println(Screen.span(1)(2))
  }
}
