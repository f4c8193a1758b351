import scala.language.implicitConversions

class Arrows[~>[_, _]] {
  /** Call it as `count(steps: List[Int ~> Int])` or `count(words: List[String])`. */
  def count(magnet: Arrows.CountMagnet[~>]): Int = magnet(this)

  private def countSteps(steps: List[Int ~> Int]): Int = steps.size
  private def countWords(words: List[String]): Int = words.size
}

object Arrows {
  sealed trait CountMagnet[~>[_, _]] {
    def apply(arrows: Arrows[~>]): Int
  }

  object CountMagnet {
    implicit def fromSteps[~>[_, _]](steps: List[Int ~> Int]): CountMagnet[~>] = new CountMagnet[~>] {
      def apply(arrows: Arrows[~>]): Int = arrows.countSteps(steps)
    }

    implicit def fromWords[~>[_, _]](words: List[String]): CountMagnet[~>] = new CountMagnet[~>] {
      def apply(arrows: Arrows[~>]): Int = arrows.countWords(words)
    }
  }
}

object Main {
  val arrows = new Arrows[Function1]

  def main(args: Array[String]): Unit =
    println(s"${arrows.count(List((n: Int) => n))} ${arrows.count(List("a", "b"))}")
}
