trait Span { def of(from: Int, to: Int): Seq[Int] }
enum Walk extends Span {
  case Home
  def of(from: Int, to: Int): Seq[Int] = List(to, from)
}

object Main {
  def main(args: Array[String]): Unit = {
    Walk.values.foreach(walk => println(walk.of(to = 1, from = 2)))
    println(Walk.valueOf("Home").of(to = 1, from = 2))
    println(Walk.fromOrdinal(0).of(to = 1, from = 2))
  }
}
