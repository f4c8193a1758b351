// scala: 3
// method: Label.toString
// prints: label aa
class Label:
  override def toString(): String = "label"
  def toString(times: Int): String = "a" * times
  def toString(prefix: String): String = prefix

object Main:
  def main(args: Array[String]): Unit =
    val label = new Label
    println(label.toString + " " + label.toString(2))
