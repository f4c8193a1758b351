import scala.language.implicitConversions

class Hasher[T](val hash: T => Long)

object Hashers {
  /** Call it as `of(hash: T => Long)` or `of(hash: T => Long, salt: Long)`. */
  def of[T](magnet: OfMagnet[T]): Hasher[T] = magnet()

  private def ofHash[T](hash: T => Long): Hasher[T] = new Hasher(hash)
  private def ofHashAndSalt[T](hash: T => Long, salt: Long): Hasher[T] = new Hasher(value => hash(value) + salt)

  /**
   * Call it in one of these ways:
   *   - `next(state: Int, step: Int)`
   *   - `next(states: Set[Int], step: Int)`
   *   - `next(states: Set[Int], advance: Int => Int)`
   */
  def next(magnet: NextMagnet): Int = magnet()

  private def nextStateAndStep(state: Int, step: Int): Int = state + step
  private def nextStatesAndStep(states: Set[Int], step: Int): Int = nextStatesAndAdvance(states, next(_, step))
  private def nextStatesAndAdvance(states: Set[Int], advance: Int => Int): Int = states.map(advance).sum

  sealed trait OfMagnet[T] {
    def apply(): Hasher[T]
  }

  object OfMagnet {
    implicit def fromHash[T](hash: T => Long): OfMagnet[T] = new OfMagnet[T] {
      def apply(): Hasher[T] = ofHash[T](hash)
    }

    implicit def fromHashAndSalt[T](args: (T => Long, Long)): OfMagnet[T] = new OfMagnet[T] {
      def apply(): Hasher[T] = {
        val (hash, salt) = args
        ofHashAndSalt[T](hash, salt)
      }
    }
  }

  sealed trait NextMagnet {
    def apply(): Int
  }

  object NextMagnet {
    implicit def fromStateAndStep(args: (Int, Int)): NextMagnet = new NextMagnet {
      def apply(): Int = {
        val (state, step) = args
        nextStateAndStep(state, step)
      }
    }

    implicit def fromStatesAndStep(args: (Set[Int], Int)): NextMagnet = new NextMagnet {
      def apply(): Int = {
        val (states, step) = args
        nextStatesAndStep(states, step)
      }
    }

    implicit def fromStatesAndAdvance(args: (Set[Int], Int => Int)): NextMagnet = new NextMagnet {
      def apply(): Int = {
        val (states, advance) = args
        nextStatesAndAdvance(states, advance)
      }
    }
  }
}

object Main {
  val bytes: Hasher[Byte] = Hashers.of((_: Byte).toLong)
  val texts: Hasher[String] = Hashers.of((text: String) => text.length.toLong, 1L)

  def main(args: Array[String]): Unit = println(s"${bytes.hash(1)} ${texts.hash("ab")} ${Hashers.next(Set(1), 1)}")
}
