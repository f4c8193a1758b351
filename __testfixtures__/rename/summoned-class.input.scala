// scala: 3
// rule: reordered-override
// prints: 3x4
trait Canvas:
  def size(width: Int, height: Int): String

class Screen extends Canvas:
  def size(height: Int, width: Int): String = s"${width}x$height"

object Main:
  given Screen = Screen()

  def main(args: Array[String]): Unit = println(summon[Screen].size(width = 3, height = 4))
