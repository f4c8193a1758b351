// rule: reordered-override
// prints: List(2 to 10)
trait Route {
  def legs(start: Int, stop: Int): List[String]
}

object Scaled extends Route {
  def legs(stop: Int, start: Int): List[String] =
    for {
      first <- List(start)
      start = stop * 10
    } yield s"$first to $start"
}

object Main {
  def main(args: Array[String]): Unit = println((Scaled: Route).legs(1, 2))
}
