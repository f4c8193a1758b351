import scala.annotation.tailrec
import scala.language.implicitConversions

object Show {
  /** Call it as `show(text: String)` or `show(number: Long)`. */
  def show(magnet: ShowMagnet): String = magnet()

  private def showText(text: String): String = "text " + text
  private def showNumber(number: Long): String = "number " + number

  /** Call it as `area(side: Int)` or `area(width: Long, height: Long)`. */
  def area(magnet: AreaMagnet): Long = magnet()

  private def areaSide(side: Int): Long = side.toLong
  private def areaWidthAndHeight(width: Long, height: Long): Long = width * height

  /** Call it as `row(numbers: List[Int])` or `row(words: List[String])`. */
  def row(magnet: RowMagnet): Vector[String] = magnet()

  private def rowNumbers(numbers: List[Int]): Vector[String] = numbers.map(_ => "#").toVector
  private def rowWords(words: List[String]): Vector[String] = words.toVector

  /** Call it as `run(step: Int => Int, times: Int)` or `run(ids: Set[Int])`. */
  def run(magnet: RunMagnet): Int = magnet()

  private def runStepAndTimes(step: Int => Int, times: Int): Int = step(times)
  private def runIds(ids: Set[Int]): Int = ids.size

  /** Call it as `down(steps: Int)` or `down(steps: String)`. */
  def down(steps: DownMagnet): Int = steps()

  @tailrec
  private def downInt(steps: Int): Int = if (steps == 0) 0 else downInt(steps - 1)
  private def downString(steps: String): Int = down(steps.length)

  sealed trait ShowMagnet {
    def apply(): String
  }

  object ShowMagnet {
    implicit def fromText(text: String): ShowMagnet = new ShowMagnet {
      def apply(): String = showText(text)
    }

    implicit def fromNumber(number: Long): ShowMagnet = new ShowMagnet {
      def apply(): String = showNumber(number)
    }

    implicit def fromInt(number: Int): ShowMagnet = new ShowMagnet {
      def apply(): String = showNumber(number.toLong)
    }
  }

  sealed trait AreaMagnet {
    def apply(): Long
  }

  object AreaMagnet {
    implicit def fromSide(side: Int): AreaMagnet = new AreaMagnet {
      def apply(): Long = areaSide(side)
    }

    implicit def fromWidthAndHeight(args: (Long, Long)): AreaMagnet = new AreaMagnet {
      def apply(): Long = {
        val (width, height) = args
        areaWidthAndHeight(width, height)
      }
    }
  }

  sealed trait RowMagnet {
    def apply(): Vector[String]
  }

  object RowMagnet {
    implicit def fromNumbers(numbers: List[Int]): RowMagnet = new RowMagnet {
      def apply(): Vector[String] = rowNumbers(numbers)
    }

    implicit def fromWords(words: List[String]): RowMagnet = new RowMagnet {
      def apply(): Vector[String] = rowWords(words)
    }
  }

  sealed trait RunMagnet {
    def apply(): Int
  }

  object RunMagnet {
    implicit def fromStepAndTimes(args: (Int => Int, Int)): RunMagnet = new RunMagnet {
      def apply(): Int = {
        val (step, times) = args
        runStepAndTimes(step, times)
      }
    }

    implicit def fromIds(ids: Set[Int]): RunMagnet = new RunMagnet {
      def apply(): Int = runIds(ids)
    }
  }

  sealed trait DownMagnet {
    def apply(): Int
  }

  object DownMagnet {
    implicit def fromInt(steps: Int): DownMagnet = new DownMagnet {
      def apply(): Int = downInt(steps)
    }

    implicit def fromString(steps: String): DownMagnet = new DownMagnet {
      def apply(): Int = downString(steps)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val four = 4
    val five: Short = 5
    println(List(Show.show(null: String), Show.show("a"), Show.show(Option("b").getOrElse(""): String)).mkString(", "))
    println(List(Show.show(3), Show.show(four), Show.show(five.toLong)).mkString(", "))
    println(List("c").map(Show.show(_)))
    println(s"${Show.area(3)} ${Show.area(2L, 3L)} ${Show.area(1L, 2L)}")
    println(Show.row(List(1))(0) + " " + Show.row(List("1"))(0))
    println(Show.down(1000000) + Show.down("ab"))
    println(s"${Show.run((_: Int) + 1, 6)} ${Show.run(Set.empty[Int])}")
  }
}
