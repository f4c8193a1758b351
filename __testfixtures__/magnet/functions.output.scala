import scala.language.implicitConversions

object Runner {
  /** Call it as `run(thunk: () => String)` or `run(text: String)`. */
  def run(magnet: RunMagnet): String = magnet()

  private def runThunk(thunk: () => String): String = "thunk " + thunk()
  private def runText(text: String): String = "text " + text

  /** Call it as `turn(step: Int => String, from: Int)` or `turn(text: String, from: Int)`. */
  def turn(magnet: TurnMagnet, from: Int): String = magnet(from)

  private def turnStep(step: Int => String, from: Int): String = "step " + step(from)
  private def turnText(text: String, from: Int): String = "text " + text.drop(from)

  sealed trait RunMagnet {
    def apply(): String
  }

  object RunMagnet {
    implicit def fromThunk(thunk: () => String): RunMagnet = new RunMagnet {
      def apply(): String = runThunk(thunk)
    }

    implicit def fromText(text: String): RunMagnet = new RunMagnet {
      def apply(): String = runText(text)
    }
  }

  sealed trait TurnMagnet {
    def apply(from: Int): String
  }

  object TurnMagnet {
    implicit def fromStep(step: Int => String): TurnMagnet = new TurnMagnet {
      def apply(from: Int): String = turnStep(step, from)
    }

    implicit def fromText(text: String): TurnMagnet = new TurnMagnet {
      def apply(from: Int): String = turnText(text, from)
    }
  }
}

class Dial(val position: Int) {
  /** Call it as `read(mapper: Dial => String)` or `read(text: String)`. */
  def read(magnet: Dial.ReadMagnet): String = magnet(this)

  private def readMapper(mapper: Dial => String): String = "mapper " + mapper(this)
  private def readText(text: String): String = text
}

object Dial {
  sealed trait ReadMagnet {
    def apply(dial: Dial): String
  }

  object ReadMagnet {
    implicit def fromMapper(mapper: Dial => String): ReadMagnet = new ReadMagnet {
      def apply(dial: Dial): String = dial.readMapper(mapper)
    }

    implicit def fromText(text: String): ReadMagnet = new ReadMagnet {
      def apply(dial: Dial): String = dial.readText(text)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Runner.run(() => "a") + ", " + Runner.run("b"))
    println(Runner.turn((n: Int) => n.toString, 2) + ", " + Runner.turn("c", 0))
    println(new Dial(1).read((dial: Dial) => dial.position.toString))
  }
}
