class Canvas {
  private var count = 0
  private def next(): Int = { count += 1; count }

  def box(any: Any, x: Int = 0, y: Int = 0): String = s"any $any $x $y"
  def defaultBoxWidth: Int = next()
  def box(name: String): String = box(name, width = next(), height = 9)
  def box(name: String, width: Int): String = box(name, width, height = 9)
  def box(name: String, width: Int, height: Int): String = s"$name $width $height"

  def dot(id: Int, x: Int = 2, y: Int = 3): String = s"int $id $x $y"
  def dot(on: Boolean): String = dot(on, x = 2, y = 3)
  def dot(on: Boolean, x: Int): String = dot(on, x, y = 3)
  def dot(on: Boolean, x: Int, y: Int): String = s"flag $on $x $y"
}

object Main {
  def main(args: Array[String]): Unit = {
    println({ val canvas = new Canvas; canvas.box("a") + canvas.box("b", width = canvas.defaultBoxWidth, height = 5) })
    println(new Canvas().dot(java.util.zip.Deflater.BEST_SPEED, y = 7))
    println(List(true).map(on => new Canvas().dot(on, x = 2, y = 7)).head)
  }
}
