object Grid {
  private var last = 1
  def next(): Int = { last += 1; last }

  def cell(name: Int)(row: Int = 0, column: Int = 0, depth: Int = 0): Int = name + row + column + depth
  def defaultCellColumn: Int = next()
  def cell(name: String)(row: Int, column: Int, depth: Int): String = s"$name$row $column $depth"
}

object Main {
  def main(args: Array[String]): Unit = {
    val numbers = List(Grid.cell(1)(), Grid.cell(2)(), Grid.cell(3)(), Grid.cell(4)(), Grid.cell(5)())
    assert(numbers.sum == 15)
    println(Grid.cell("a")(row = 1, column = Grid.defaultCellColumn, depth = 9))
    println(Grid.cell("a")(row = 1, depth = Grid.next(), column = Grid.defaultCellColumn))
    println(
      Grid.cell("a")(
        row = 1,
        column = Grid.defaultCellColumn,
        // As deep as it goes.
        depth = 9
      )
    )
    println(Grid.cell("a")(
      row = 1,
      column = 5, // Fixed.
      depth = 7
    ))
  }
}
