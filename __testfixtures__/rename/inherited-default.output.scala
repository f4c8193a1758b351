class Box {
  def resize(height: Int = 10, width: Int = 11): String = s"$height by $width"
}

class Crate extends Box {
  override def resize(height: Int, width: Int): String = s"${width}x$height"
}

object Main {
  def main(args: Array[String]): Unit = println(new Crate().resize(width = 1))
}
