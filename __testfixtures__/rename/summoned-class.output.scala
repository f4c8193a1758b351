trait Canvas:
  def size(width: Int, height: Int): String

class Screen extends Canvas:
  def size(width: Int, height: Int): String = s"${height}x$width"

object Main:
  given Screen = Screen()

  def main(args: Array[String]): Unit = println(summon[Screen].size(height = 3, width = 4))
