// scala: 3
// method: Level.apply
// prints: 2 a

enum Level:
  case Low, High

  def apply(size: Long): String = size.toString
  def apply(name: String): String = name

object Main:
  def main(args: Array[String]): Unit =
    val size = 2
    println(s"${Level.Low(size)} ${(Level.High)("a")}")
