// cross
// method: *
// prints: 11 true

object Dial {
  def turn(step: Int => Int): String = step(10).toString
  def turn(check: Int => Boolean): String = check(10).toString
}

object Main {
  def main(args: Array[String]): Unit = println(s"${Dial.turn(n => n + 1)} ${Dial.turn(_ > 1)}")
}
