import scala.annotation.{tailrec => loop}

object Main {
  private object Steps { val size: Int = 1 }

  def defaultDownStep: Int = { val Steps = Main.Steps
    Steps.size }
  def down(from: Int): Int = down(from, step = defaultDownStep)
  @loop def down(from: Int, step: Int): Int = if (from <= 0) from else down(from - step, step = defaultDownStep)
  def down(from: Any, suffix: String = ""): String = from.toString + suffix

  def main(args: Array[String]): Unit = println(s"${down(3)} ${down("a")}")
}
