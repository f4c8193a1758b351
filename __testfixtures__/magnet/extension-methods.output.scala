import scala.language.implicitConversions

object Syntax:
  extension (text: String)
    /** Call it as `add(suffix: String)`, `add(count: Int)` or `add(separator: Char, count: Int)`. */
    def add(magnet: AddMagnet): String = magnet(text)

    private def addSuffix(suffix: String): String = text + suffix
    private def addCount(count: Int): String = add(count.toString)
    private def addSeparatorAndCount(separator: Char, count: Int): String = s"$text$separator$count"

  extension [A](items: List[A])
    /** Call it as `grow(more: Set[A])` or `grow(more: Option[A])`. */
    def grow(more: GrowMagnet[A]): List[A] = more(items)

  extension [A](items: List[A]) private def growSet(more: Set[A]): List[A] = items ++ more
  extension [A](items: List[A]) private def growOption(more: Option[A]): List[A] = items ++ more

  extension (number: Long)
    /** Call it as `bump(by: Int)` or `bump(by: String)`. */
    def bump(by: BumpMagnet): Long = by(number)

    private def bumpInt(by: Int): Long = number + by
    private def bumpString(by: String): Long = number + by.length

  extension (letter: Char) def bump(mark: String): String = s"$letter$mark"

  sealed trait AddMagnet:
    def apply(text: String): String

  object AddMagnet:
    implicit def fromSuffix(suffix: String): AddMagnet = new AddMagnet:
      def apply(text: String): String = text.addSuffix(suffix)

    implicit def fromCount(count: Int): AddMagnet = new AddMagnet:
      def apply(text: String): String = text.addCount(count)

    implicit def fromSeparatorAndCount(args: (Char, Int)): AddMagnet = new AddMagnet:
      def apply(text: String): String =
        val (separator, count) = args
        text.addSeparatorAndCount(separator, count)

  sealed trait GrowMagnet[A]:
    def apply(items: List[A]): List[A]

  object GrowMagnet:
    implicit def fromSet[A](more: Set[A]): GrowMagnet[A] = new GrowMagnet[A]:
      def apply(items: List[A]): List[A] = items.growSet(more)

    implicit def fromOption[A](more: Option[A]): GrowMagnet[A] = new GrowMagnet[A]:
      def apply(items: List[A]): List[A] = items.growOption(more)

  sealed trait BumpMagnet:
    def apply(number: Long): Long

  object BumpMagnet:
    implicit def fromInt(by: Int): BumpMagnet = new BumpMagnet:
      def apply(number: Long): Long = number.bumpInt(by)

    implicit def fromString(by: String): BumpMagnet = new BumpMagnet:
      def apply(number: Long): Long = number.bumpString(by)

object Main:
  import Syntax.*

  def main(args: Array[String]): Unit =
    println(s"${"a".add("b")} ${"a".add(2)} ${"a".add('-', 3)}")
    println(s"${List(1).grow(Set(2))} ${List(1).grow(Option(3))} ${4L.bump("x")} ${'a'.bump("!")}")
