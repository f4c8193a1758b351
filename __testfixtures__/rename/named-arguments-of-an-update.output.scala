trait Grid:
  def update(row: Int, column: Int, value: Int): Unit
class Sheet extends Grid:
  def update(row: Int, column: Int, value: Int): Unit = println(s"row $column, column $row")

object Main:
  def main(args: Array[String]): Unit = Sheet()(row = 2, column = 1) = 3
