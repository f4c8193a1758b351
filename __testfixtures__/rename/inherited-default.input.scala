// prints: 1x10
class Box {
  def resize(height: Int = 10, width: Int = 11): String = s"$height by $width"
}

class Crate extends Box {
  override def resize(width: Int, height: Int): String = s"${height}x$width"
}

object Main {
  def main(args: Array[String]): Unit = println(new Crate().resize(height = 1))
}
