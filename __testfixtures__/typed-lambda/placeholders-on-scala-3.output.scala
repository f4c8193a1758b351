object Main {
  def clip(text: String, length: Int): String = text.take(length)
  def clip(number: Long, unit: String): String = s"$number$unit"
  def run(step: Int => Int, start: Int): Int = step(start)
  def run(name: String, start: String): Int = (name + start).length

  val clippers = List(clip(_: String, 2), clip(_, length = 3))
  val runner = run(_: (Int => Int), 3)

  def main(args: Array[String]): Unit = println(s"${clippers.map(_("abcd"))} ${runner(_ * 2)}")
}
