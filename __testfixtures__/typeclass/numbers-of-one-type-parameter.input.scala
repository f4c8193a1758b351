// scala: 2.12 2.13
// method: pair
// declines: may pass numbers of different types

object Pairs {
  def pair[A](first: A, second: A): String = s"$first $second"
  def pair(text: String): String = text
}

object Main {
  def main(args: Array[String]): Unit = println(Pairs.pair(1, 2.5))
}
