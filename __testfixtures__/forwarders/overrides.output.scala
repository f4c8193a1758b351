trait Shape {
  def draw(any: Any, scale: Int = 0): String = s"any $any $scale"
  protected def defaultDrawScale: Int = 1
  def draw(name: String): String = draw(name, scale = defaultDrawScale)
  def draw(name: String, scale: Int): String
  def moved(any: Any, by: Int = 0): Shape = if (any == by) this else new Square
  def moved(axis: Char): Shape = moved(axis, by = 1)
  def moved(axis: Char, by: Int): Shape
}

class Square extends Shape {
  override protected def defaultDrawScale: Int = 2
  override def draw(label: String): String = draw(label, scale = defaultDrawScale)
  def draw(label: String, scale: Int): String = s"square $label $scale"
  override def moved(axis: Char): Square = moved(axis, by = 1)
  def moved(axis: Char, by: Int): Square = if (axis == 'x' && by > 0) this else new Square
  def corners: Int = 4
}

class Tile extends Square {
  override protected def defaultDrawScale: Int = 3
  override def draw(label: String): String = draw(label, scale = defaultDrawScale)
  override def draw(label: String, scale: Int): String = super.draw(label, scale = 2) + s" tile $scale"
}

object Main {
  def main(args: Array[String]): Unit = {
    println((new Square: Shape).draw("a"))
    println(new Square().draw(label = "b"))
    println((new Tile: Shape).draw("c"))
    println(new Square().moved('x').corners)
  }
}
