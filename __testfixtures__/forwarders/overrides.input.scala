// prints: square a 2
// prints: square b 2
// prints: square c 2 tile 3
// prints: 4

trait Shape {
  def draw(any: Any, scale: Int = 0): String = s"any $any $scale"
  def draw(name: String, scale: Int = 1): String
  def moved(any: Any, by: Int = 0): Shape = if (any == by) this else new Square
  def moved(axis: Char, by: Int = 1): Shape
}

class Square extends Shape {
  def draw(label: String, scale: Int = 2): String = s"square $label $scale"
  def moved(axis: Char, by: Int): Square = if (axis == 'x' && by > 0) this else new Square
  def corners: Int = 4
}

class Tile extends Square {
  override def draw(label: String, scale: Int = 3): String = super.draw(label) + s" tile $scale"
}

object Main {
  def main(args: Array[String]): Unit = {
    println((new Square: Shape).draw("a"))
    println(new Square().draw(label = "b"))
    println((new Tile: Shape).draw("c"))
    println(new Square().moved('x').corners)
  }
}
