trait Plot {
  def at(x: Int, y: Int): String
}

object Flipped extends Plot {
  def at(x: Int, y: Int): String = {
    def scaled(x: Int = x): Int = x
    val shifted = List(x).map(x => x + 10).sum
    val chosen = Option(y) match {
      case Some(1) =>
        val x = 7
        x
      case _ => x + 1
    }
    val counted = for (x <- List(x, 2)) yield x
    s"${scaled()} $shifted $chosen ${counted.sum}"
  }
}

object Main {
  def main(args: Array[String]): Unit = println(Flipped.at(1, 2))
}
