trait Plot {
  def at(x: Int, y: Int): String
  def span(from: Int)(to: Int): String
}

object Screen extends Plot {
  def at(x: Int, y: Int): String = s"x=$x y=$y"
  def span(from: Int)(to: Int): String = s"from=$from to=$to"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Screen.at(y = 1, x = 2))
    println(Screen.span(1)(2))
  }
}
