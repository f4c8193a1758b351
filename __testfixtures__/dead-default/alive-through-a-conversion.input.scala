import scala.language.implicitConversions

trait Named
class Text
class Path extends Named
object Path {
  implicit def fromText(text: Text): Path = new Path
}

object Files {
  def open(path: Path, mode: String = "r"): String = mode
  def open(path: Named): String = "named"
  val opened: String = open(new Text)

  def round(amount: BigDecimal, digits: Int = 2): Int = digits
  def round(amount: Ordered[BigDecimal]): Int = 0

  def close(path: Path, force: Boolean = true): String = "path" // warning: dead-default
  def close(path: Any): String = "anything"
}
