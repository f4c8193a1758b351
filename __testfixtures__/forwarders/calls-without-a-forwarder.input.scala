// prints: a 1 9b 2 5
// prints: int 1 2 7
// prints: flag true 2 7

class Canvas {
  private var count = 0
  private def next(): Int = { count += 1; count }

  def box(any: Any, x: Int = 0, y: Int = 0): String = s"any $any $x $y"
  def box(name: String, width: Int = next(), height: Int = 9): String = s"$name $width $height"

  def dot(id: Int, x: Int = 2, y: Int = 3): String = s"int $id $x $y"
  def dot(on: Boolean, x: Int = 2, y: Int = 3): String = s"flag $on $x $y"
}

object Main {
  def main(args: Array[String]): Unit = {
    println({ val canvas = new Canvas; canvas.box("a") + canvas.box("b", height = 5) })
    println(new Canvas().dot(java.util.zip.Deflater.BEST_SPEED, y = 7))
    println(List(true).map(on => new Canvas().dot(on, y = 7)).head)
  }
}
