import scala.language.implicitConversions

class Label:
  override def toString(): String = "label"

  /** Call it as `toString(times: Int)` or `toString(prefix: String)`. */
  def toString(magnet: Label.ToStringMagnet): String = magnet(this)

  private def toStringTimes(times: Int): String = "a" * times
  private def toStringPrefix(prefix: String): String = prefix

object Label:
  sealed trait ToStringMagnet:
    def apply(label: Label): String

  object ToStringMagnet:
    implicit def fromTimes(times: Int): ToStringMagnet = new ToStringMagnet:
      def apply(label: Label): String = label.toStringTimes(times)

    implicit def fromPrefix(prefix: String): ToStringMagnet = new ToStringMagnet:
      def apply(label: Label): String = label.toStringPrefix(prefix)

object Main:
  def main(args: Array[String]): Unit =
    val label = new Label
    println(label.toString + " " + label.toString(2))
