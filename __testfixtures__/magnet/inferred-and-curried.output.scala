import scala.language.implicitConversions

class Folder {
  /** Call it as `squash(numbers: List[Int], limit: Int = 9)` or `squash(words: List[String], limit: Int = 9)`. */
  def squash[R](magnet: Folder.SquashMagnet[R], limit: Int = 9): R = magnet.run(this, limit)

  private def squashNumbers(numbers: List[Int], limit: Int) = library.Remote.same(numbers.take(limit)).sum
  private def squashWords(words: List[String], limit: Int) = library.Remote.same(words.take(limit)).mkString
}

object Folder {
  sealed abstract class SquashMagnet[R](val run: (Folder, Int) => R)

  object SquashMagnet {
    implicit class FromNumbers(numbers: List[Int])
      extends SquashMagnet((folder: Folder, limit: Int) => folder.squashNumbers(numbers, limit))

    implicit class FromWords(words: List[String])
      extends SquashMagnet((folder: Folder, limit: Int) => folder.squashWords(words, limit))
  }
}

object Lists {
  /** Call it as `join(number: Int)(other: Int): Int` or `join(text: String)(other: String): String`. */
  def join(magnet: JoinMagnet): magnet.Result = magnet()

  private def joinNumber(number: Int)(other: Int): Int = number + other
  private def joinText(text: String)(other: String): String = text + other

  /** Call it as `fold(items: List[A])(step: (A, A) => A)` or `fold(maybe: Option[A])(step: (A, A) => A)`. */
  def fold[A](magnet: FoldMagnet[A])(step: (A, A) => A): A = magnet(step)

  private def foldItems[A](items: List[A])(step: (A, A) => A): A = items.reduce(step)
  private def foldMaybe[A](maybe: Option[A])(step: (A, A) => A): A = step(maybe.get, maybe.get)

  sealed trait JoinMagnet {
    type Result
    def apply(): Result
  }

  object JoinMagnet {
    implicit def fromNumber(number: Int): JoinMagnet { type Result = Int => Int } = new JoinMagnet {
      type Result = Int => Int
      def apply(): Result = other => joinNumber(number)(other)
    }

    implicit def fromText(text: String): JoinMagnet { type Result = String => String } = new JoinMagnet {
      type Result = String => String
      def apply(): Result = other => joinText(text)(other)
    }
  }

  sealed trait FoldMagnet[A] {
    def apply(step: (A, A) => A): A
  }

  object FoldMagnet {
    implicit def fromItems[A](items: List[A]): FoldMagnet[A] = new FoldMagnet[A] {
      def apply(step: (A, A) => A): A = foldItems[A](items)(step)
    }

    implicit def fromMaybe[A](maybe: Option[A]): FoldMagnet[A] = new FoldMagnet[A] {
      def apply(step: (A, A) => A): A = foldMaybe[A](maybe)(step)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    println(s"${new Folder().squash(List(1, 2)).abs} ${new Folder().squash(List("a", "b"), 1).toUpperCase}")
    println(s"${Lists.join(1)(2)} ${Lists.join("a")("b")}")
    println(s"${Lists.fold(List(1, 2, 3))(_ + _)} ${Lists.fold(Some("a"))((one, _) => one + "!")}")
  }
}
