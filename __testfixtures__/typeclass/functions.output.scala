import scala.annotation.implicitNotFound

object Runner {
  /** Call it as `run(thunk: () => String)` or `run(text: String)`. */
  def run[A](input: A)(implicit instance: CanRun[A]): String = instance(input)

  private def runThunk(thunk: () => String): String = "thunk " + thunk()
  private def runText(text: String): String = "text " + text

  /** Call it as `turn(step: Int => String, from: Int)` or `turn(text: String, from: Int)`. */
  def turn[A](input: A, from: Int)(implicit instance: CanTurn[A]): String = instance(input, from)

  private def turnStep(step: Int => String, from: Int): String = "step " + step(from)
  private def turnText(text: String, from: Int): String = "text " + text.drop(from)

  @implicitNotFound("run takes () => String or String, not ${A}")
  trait CanRun[-A] {
    def apply(input: A): String
  }

  object CanRun {
    implicit val forThunk: CanRun[() => String] = thunk => runThunk(thunk)
    implicit val forText: CanRun[String] = text => runText(text)
  }

  @implicitNotFound("turn takes Int => String or String, not ${A}")
  trait CanTurn[-A] {
    def apply(input: A, from: Int): String
  }

  object CanTurn {
    implicit val forStep: CanTurn[Int => String] = (step, from) => turnStep(step, from)
    implicit val forText: CanTurn[String] = (text, from) => turnText(text, from)
  }
}

class Dial(val position: Int) {
  /** Call it as `read(mapper: Dial => String)` or `read(text: String)`. */
  def read[A](input: A)(implicit instance: Dial.CanRead[A]): String = instance(this, input)

  private def readMapper(mapper: Dial => String): String = "mapper " + mapper(this)
  private def readText(text: String): String = text
}

object Dial {
  @implicitNotFound("read takes Dial => String or String, not ${A}")
  trait CanRead[-A] {
    def apply(dial: Dial, input: A): String
  }

  object CanRead {
    implicit val forMapper: CanRead[Dial => String] = (dial, mapper) => dial.readMapper(mapper)
    implicit val forText: CanRead[String] = (dial, text) => dial.readText(text)
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Runner.run(() => "a") + ", " + Runner.run("b"))
    println(Runner.turn((n: Int) => n.toString, 2) + ", " + Runner.turn("c", 0))
    println(new Dial(1).read((dial: Dial) => dial.position.toString))
  }
}
