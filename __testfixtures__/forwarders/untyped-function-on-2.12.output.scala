object Table {
  def cell(step: Int => Int): String = cell(step, mark = "-")
  def cell(step: Int => Int, mark: String): String = step(1) + mark
  def cell(step: Int => String)(implicit dummy: DummyImplicit): String = cell(step, marks = '!')
  def cell(step: Int => String, marks: Char): String = step(1) + marks
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Table.cell(n => n * 3))
    println(Table.cell(_.toString))
  }
}
