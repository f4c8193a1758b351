// cross
// method: show
// prints: a

object Shown {
  def show(count: Int): String = count.toString
  def show(text: String): String = text
}

object Main {
  def main(args: Array[String]): Unit = println(Shown.show(Option("a").orNull))
}
