import scala.annotation.implicitNotFound

object Syntax:
  extension (text: String)
    /** Call it as `add(suffix: String)`, `add(count: Int)` or `add(separator: Char, count: Int)`. */
    def add[A](input: A)(using instance: CanAdd[A]): String = instance(input, text)

    private def addSuffix(suffix: String): String = text + suffix
    private def addCount(count: Int): String = add(count.toString)
    private def addSeparatorAndCount(separator: Char, count: Int): String = s"$text$separator$count"

  extension [A](items: List[A])
    /** Call it as `grow(more: Set[A])` or `grow(more: Option[A])`. */
    def grow[B](more: B)(using instance: CanGrow[A, B]): List[A] = instance(more, items)

  extension [A](items: List[A]) private def growSet(more: Set[A]): List[A] = items ++ more
  extension [A](items: List[A]) private def growOption(more: Option[A]): List[A] = items ++ more

  extension (number: Long)
    /** Call it as `bump(by: Int)` or `bump(by: String)`. */
    def bump[A](by: A)(using instance: CanBump[A]): Long = instance(by, number)

    private def bumpInt(by: Int): Long = number + by
    private def bumpString(by: String): Long = number + by.length

  extension (letter: Char) def bump(mark: String): String = s"$letter$mark"

  @implicitNotFound("add takes String, Int or (Char, Int), not ${A}")
  trait CanAdd[-A]:
    def apply(input: A, text: String): String

  object CanAdd:
    given forSuffix: CanAdd[String] = (suffix, text) => text.addSuffix(suffix)

    given forCount: CanAdd[Int] = (count, text) => text.addCount(count)

    given forSeparatorAndCount: CanAdd[(Char, Int)] =
      { case ((separator, count), text) => text.addSeparatorAndCount(separator, count) }

  @implicitNotFound("grow takes Set[A] or Option[A], not ${B}")
  trait CanGrow[A, -B]:
    def apply(more: B, items: List[A]): List[A]

  object CanGrow:
    given forSet[A]: CanGrow[A, Set[A]] = (more, items) => items.growSet(more)
    given forOption[A]: CanGrow[A, Option[A]] = (more, items) => items.growOption(more)

  @implicitNotFound("bump takes Int or String, not ${A}")
  trait CanBump[-A]:
    def apply(by: A, number: Long): Long

  object CanBump:
    given forInt: CanBump[Int] = (by, number) => number.bumpInt(by)
    given forString: CanBump[String] = (by, number) => number.bumpString(by)

object Main:
  import Syntax.*

  def main(args: Array[String]): Unit =
    println(s"${"a".add("b")} ${"a".add(2)} ${"a".add('-', 3)}")
    println(s"${List(1).grow(Set(2))} ${List(1).grow(Option(3))} ${4L.bump("x")} ${'a'.bump("!")}")
