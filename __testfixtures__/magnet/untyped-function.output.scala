import scala.language.implicitConversions

object Dial {
  /** Call it as `turn(step: Int => Int)` or `turn(check: Int => Boolean)`. */
  def turn(magnet: TurnMagnet): String = magnet()

  private def turnStep(step: Int => Int): String = step(10).toString
  private def turnCheck(check: Int => Boolean): String = check(10).toString

  sealed trait TurnMagnet {
    def apply(): String
  }

  object TurnMagnet {
    implicit def fromStep(step: Int => Int): TurnMagnet = new TurnMagnet {
      def apply(): String = turnStep(step)
    }

    implicit def fromCheck(check: Int => Boolean): TurnMagnet = new TurnMagnet {
      def apply(): String = turnCheck(check)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = println(s"${Dial.turn((n: Int) => n + 1)} ${Dial.turn((_: Int) > 1)}")
}
