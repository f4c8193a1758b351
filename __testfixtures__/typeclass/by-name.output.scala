import scala.annotation.implicitNotFound

object Sampler {
  /** Call it as `twice(next: => List[Int])`, `twice(next: => String)` or `twice(fixed: Long)`. */
  def twice[A](input: => A)(implicit instance: CanTwice[A]): String = instance(input)

  private def twiceIntList(next: => List[Int]): String = s"${next.sum} ${next.sum}"
  private def twiceString(next: => String): String = next + next
  private def twiceFixed(fixed: Long): String = s"$fixed $fixed"

  @implicitNotFound("twice takes List[Int], String or Long, not ${A}")
  trait CanTwice[-A] {
    def apply(input: => A): String
  }

  object CanTwice {
    implicit val forIntList: CanTwice[List[Int]] = new CanTwice[List[Int]] {
      def apply(next: => List[Int]): String = twiceIntList(next)
    }

    implicit val forString: CanTwice[String] = new CanTwice[String] {
      def apply(next: => String): String = twiceString(next)
    }

    implicit val forFixed: CanTwice[Long] = new CanTwice[Long] {
      def apply(fixed: => Long): String = twiceFixed(fixed)
    }
  }
}

object Main {
  private var count = 0
  private def tick(): Int = { count += 1; count }

  def main(args: Array[String]): Unit = {
    val letters = Iterator("a", "b")
    println(Sampler.twice(List(tick())) + " " + Sampler.twice(letters.next()))
    println(Sampler.twice(tick().toLong))
  }
}
