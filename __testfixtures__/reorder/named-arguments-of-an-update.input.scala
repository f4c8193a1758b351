// scala: 3
// rule: reordered-override
// prints: row 1, column 2
trait Grid:
  def update(row: Int, column: Int, value: Int): Unit
class Sheet extends Grid:
  def update(column: Int, row: Int, value: Int): Unit = println(s"row $row, column $column")

// file: Main.scala
object Main:
  def main(args: Array[String]): Unit = Sheet()(column = 2, row = 1) = 3
