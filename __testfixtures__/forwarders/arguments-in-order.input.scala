// scala: 2.12 2.13
// prints: a1 2 9
// prints: a1 4 3
// prints: a1 5 9
// prints: a1 5 7
object Grid {
  private var last = 1
  def next(): Int = { last += 1; last }

  def cell(name: Int)(row: Int = 0, column: Int = 0, depth: Int = 0): Int = name + row + column + depth
  def cell(name: String)(row: Int = 1, column: Int = next(), depth: Int = 7): String = s"$name$row $column $depth"
}

object Main {
  def main(args: Array[String]): Unit = {
    val numbers = List(Grid.cell(1)(), Grid.cell(2)(), Grid.cell(3)(), Grid.cell(4)(), Grid.cell(5)())
    assert(numbers.sum == 15)
    println(Grid.cell("a")(depth = 9))
    println(Grid.cell("a")(depth = Grid.next()))
    println(
      Grid.cell("a")(
        // As deep as it goes.
        depth = 9
      )
    )
    println(Grid.cell("a")(
      column = 5 // Fixed.
    ))
  }
}
