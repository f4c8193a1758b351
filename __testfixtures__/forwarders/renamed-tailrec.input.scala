// prints: 0 a

import scala.annotation.{tailrec => loop}

object Main {
  private object Steps { val size: Int = 1 }

  @loop def down(from: Int, step: Int = { val Steps = Main.Steps
    Steps.size }): Int = if (from <= 0) from else down(from - step)
  def down(from: Any, suffix: String = ""): String = from.toString + suffix

  def main(args: Array[String]): Unit = println(s"${down(3)} ${down("a")}")
}
