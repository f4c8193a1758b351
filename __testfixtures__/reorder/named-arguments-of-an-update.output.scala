trait Grid:
  def update(row: Int, column: Int, value: Int): Unit
class Sheet extends Grid:
  def update(row: Int, column: Int, value: Int): Unit = println(s"row $row, column $column")

// file: Main.scala
object Main:
  def main(args: Array[String]): Unit = Sheet()(column = 2, row = 1) = 3
