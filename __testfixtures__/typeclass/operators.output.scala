import scala.annotation.implicitNotFound

final case class Length(metres: Double, label: String = "") {
  import scala.math.abs

  def unary_- : Length = Length(-metres)

  /** Call it as `-(that: Length)` or `-(that: Double)` (deprecated). */
  def -[A](that: A)(implicit instance: Length.CanMinus[A]): Length = instance(this, that)

  private def minusLength(that: Length): Length = Length(metres - that.metres)
  @deprecated("Use Length.apply first.", "1.0")
  private def minusDouble(that: Double): Length = Length(metres - that)

  /** Call it as `/(that: Length)` or `/(that: Double)`. */
  def /[A](that: A)(implicit instance: Length.CanDiv[A]): Length = instance(this, that)

  private def divLength(that: Length): Length = Length(metres / that.metres)
  private def divDouble(that: Double): Length = Length(metres / that)
  def ~==(that: Length): Boolean = abs(metres - that.metres) < 0.1

  def tag(text: String): String = s"$metres:$text"

  /** Call it as `:|(text: String)` or `:|(letter: Char)`. */
  def :|[A](input: A)(implicit instance: Length.CanTag[A]): String = instance(this, input)

  private def tagText(text: String): String = tag(text)
  private def tagLetter(letter: Char): String = tag(letter.toString)
}

object Length extends ((Double, String) => Length) {
  override def toString: String = "Length"

  @implicitNotFound("- takes Length or Double, not ${A}")
  trait CanMinus[-A] {
    def apply(length: Length, that: A): Length
  }

  object CanMinus {
    implicit val forLength: CanMinus[Length] = (length, that) => length.minusLength(that)

    @deprecated("Use Length.apply first.", "1.0")
    implicit val forDouble: CanMinus[Double] = (length, that) => length.minusDouble(that)

    @deprecated("Use Length.apply first.", "1.0")
    implicit val forInt: CanMinus[Int] = (length, that) => length.minusDouble(that.toDouble)
  }

  @implicitNotFound("/ takes Length or Double, not ${A}")
  trait CanDiv[-A] {
    def apply(length: Length, that: A): Length
  }

  object CanDiv {
    implicit val forLength: CanDiv[Length] = (length, that) => length.divLength(that)
    implicit val forDouble: CanDiv[Double] = (length, that) => length.divDouble(that)
    implicit val forInt: CanDiv[Int] = (length, that) => length.divDouble(that.toDouble)
  }

  @implicitNotFound(":| takes String or Char, not ${A}")
  trait CanTag[-A] {
    def apply(length: Length, input: A): String
  }

  object CanTag {
    implicit val forText: CanTag[String] = (length, text) => length.tagText(text)
    implicit val forLetter: CanTag[Char] = (length, letter) => length.tagLetter(letter)
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val (one, two) = (Length(1), Length(2))
    println(s"${(-two).metres} ${two / two ~== one} ${one :| "a"} ${(one :| 'b').split(':').reverse.mkString(":")}")
  }
}
