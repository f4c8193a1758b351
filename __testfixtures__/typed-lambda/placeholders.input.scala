// scala: 2.12 2.13
// prints: List(ab, abc) 6
object Main {
  def clip(text: String, length: Int): String = text.take(length)
  def clip(number: Long, unit: String): String = s"$number$unit"
  def run(step: Int => Int, start: Int): Int = step(start)
  def run(name: String, start: String): Int = (name + start).length

  val clippers = List(clip(_, 2), clip(_, length = 3))
  val runner = run(_, 3)

  def main(args: Array[String]): Unit = println(s"${clippers.map(_("abcd"))} ${runner(_ * 2)}")
}
