// scala: 2.12 2.13
// method: apply
// declines: is updated in place

class Row(cells: Array[String]) {
  def apply(index: Int): String = cells(index)
  def apply(letter: Char): String = cells(letter - 'a')
  def update(index: Int, text: String): Unit = cells(index) = text
}

object Main {
  val row = new Row(Array("a"))
  def main(args: Array[String]): Unit = row(0) += "z"
}
