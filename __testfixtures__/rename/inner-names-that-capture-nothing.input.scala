// prints: 1 11 2 3
trait Plot {
  def at(x: Int, y: Int): String
}

object Flipped extends Plot {
  def at(y: Int, x: Int): String = {
    def scaled(x: Int = y): Int = x
    val shifted = List(y).map(x => x + 10).sum
    val chosen = Option(x) match {
      case Some(1) =>
        val x = 7
        x
      case _ => y + 1
    }
    val counted = for (x <- List(y, 2)) yield x
    s"${scaled()} $shifted $chosen ${counted.sum}"
  }
}

object Main {
  def main(args: Array[String]): Unit = println(Flipped.at(1, 2))
}
