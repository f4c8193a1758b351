trait Route {
  def legs(start: Int, stop: Int): List[String]
}

object Scaled extends Route {
  def legs(start: Int, stop: Int): List[String] =
    for {
      first <- List(stop)
      localStart = start * 10
    } yield s"$first to $localStart"
}

object Main {
  def main(args: Array[String]): Unit = println((Scaled: Route).legs(1, 2))
}
