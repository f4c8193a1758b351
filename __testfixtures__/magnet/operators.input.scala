// cross
// method: *
// prints: -2.0 true 1.0:a b:1.0

final case class Length(metres: Double, label: String = "") {
  import scala.math.abs

  def unary_- : Length = Length(-metres)
  def -(that: Length): Length = Length(metres - that.metres)
  @deprecated("Use Length.apply first.", "1.0")
  def -(that: Double): Length = Length(metres - that)
  def /(that: Length): Length = Length(metres / that.metres)
  def /(that: Double): Length = Length(metres / that)
  def ~==(that: Length): Boolean = abs(metres - that.metres) < 0.1

  def tag(text: String): String = s"$metres:$text"
  def :|(text: String): String = tag(text)
  def :|(letter: Char): String = tag(letter.toString)
}

object Main {
  def main(args: Array[String]): Unit = {
    val (one, two) = (Length(1), Length(2))
    println(s"${(-two).metres} ${two / two ~== one} ${one :| "a"} ${(one :| 'b').split(':').reverse.mkString(":")}")
  }
}
