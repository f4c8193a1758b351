// scala: 2.12 2.13
class Clip(text: String, length: Int) { def this(text: String) = this(text, 1) }

object Uses {
  def clip(text: String): String = text
  def clip(text: String, length: Int): String = text

  val short = clip(_, 2) // error: ambiguous-eta
  val created = new Clip(_, 2) // error: ambiguous-eta
}
