// scala: 2.12
// prints: 3-
// prints: 1!

object Table {
  def cell(step: Int => Int, mark: String = "-"): String = step(1) + mark
  def cell(step: Int => String, marks: Char = '!'): String = step(1) + marks
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Table.cell(n => n * 3))
    println(Table.cell(_.toString))
  }
}
