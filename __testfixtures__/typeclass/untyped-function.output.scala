import scala.annotation.implicitNotFound

object Dial {
  /** Call it as `turn(step: Int => Int)` or `turn(check: Int => Boolean)`. */
  def turn[A](input: A)(implicit instance: CanTurn[A]): String = instance(input)

  private def turnStep(step: Int => Int): String = step(10).toString
  private def turnCheck(check: Int => Boolean): String = check(10).toString

  @implicitNotFound("turn takes Int => Int or Int => Boolean, not ${A}")
  trait CanTurn[-A] {
    def apply(input: A): String
  }

  object CanTurn {
    implicit val forStep: CanTurn[Int => Int] = step => turnStep(step)
    implicit val forCheck: CanTurn[Int => Boolean] = check => turnCheck(check)
  }
}

object Main {
  def main(args: Array[String]): Unit = println(s"${Dial.turn((n: Int) => n + 1)} ${Dial.turn((_: Int) > 1)}")
}
