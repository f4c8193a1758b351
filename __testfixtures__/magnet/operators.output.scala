import scala.language.implicitConversions

final case class Length(metres: Double, label: String = "") {
  import scala.math.abs

  def unary_- : Length = Length(-metres)

  /** Call it as `-(that: Length)` or `-(that: Double)` (deprecated). */
  def -(that: Length.MinusMagnet): Length = that(this)

  private def minusLength(that: Length): Length = Length(metres - that.metres)
  @deprecated("Use Length.apply first.", "1.0")
  private def minusDouble(that: Double): Length = Length(metres - that)

  /** Call it as `/(that: Length)` or `/(that: Double)`. */
  def /(that: Length.DivMagnet): Length = that(this)

  private def divLength(that: Length): Length = Length(metres / that.metres)
  private def divDouble(that: Double): Length = Length(metres / that)
  def ~==(that: Length): Boolean = abs(metres - that.metres) < 0.1

  def tag(text: String): String = s"$metres:$text"

  /** Call it as `:|(text: String)` or `:|(letter: Char)`. */
  def :|(magnet: Length.TagMagnet): String = magnet(this)

  private def tagText(text: String): String = tag(text)
  private def tagLetter(letter: Char): String = tag(letter.toString)
}

object Length extends ((Double, String) => Length) {
  override def toString: String = "Length"

  sealed trait MinusMagnet {
    def apply(length: Length): Length
  }

  object MinusMagnet {
    implicit def fromLength(that: Length): MinusMagnet = new MinusMagnet {
      def apply(length: Length): Length = length.minusLength(that)
    }

    @deprecated("Use Length.apply first.", "1.0")
    implicit def fromDouble(that: Double): MinusMagnet = new MinusMagnet {
      def apply(length: Length): Length = length.minusDouble(that)
    }

    @deprecated("Use Length.apply first.", "1.0")
    implicit def fromInt(that: Int): MinusMagnet = new MinusMagnet {
      def apply(length: Length): Length = length.minusDouble(that.toDouble)
    }
  }

  sealed trait DivMagnet {
    def apply(length: Length): Length
  }

  object DivMagnet {
    implicit def fromLength(that: Length): DivMagnet = new DivMagnet {
      def apply(length: Length): Length = length.divLength(that)
    }

    implicit def fromDouble(that: Double): DivMagnet = new DivMagnet {
      def apply(length: Length): Length = length.divDouble(that)
    }

    implicit def fromInt(that: Int): DivMagnet = new DivMagnet {
      def apply(length: Length): Length = length.divDouble(that.toDouble)
    }
  }

  sealed trait TagMagnet {
    def apply(length: Length): String
  }

  object TagMagnet {
    implicit def fromText(text: String): TagMagnet = new TagMagnet {
      def apply(length: Length): String = length.tagText(text)
    }

    implicit def fromLetter(letter: Char): TagMagnet = new TagMagnet {
      def apply(length: Length): String = length.tagLetter(letter)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val (one, two) = (Length(1), Length(2))
    println(s"${(-two).metres} ${two / two ~== one} ${one :| "a"} ${(one :| 'b').split(':').reverse.mkString(":")}")
  }
}
