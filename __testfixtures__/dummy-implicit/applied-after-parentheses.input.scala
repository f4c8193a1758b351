// cross
// prints: a b c
object Table {
  def row(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def row(words: List[String]): Vector[String] = words.toVector
}

object Main {
  def join(cells: Vector[String])(index: Int): String = cells(index)

  def main(args: Array[String]): Unit = {
    val infix = (Table row List("a"))(0)
    val grouped = ((Table.row(List("b"))))(0)
    val argument = join(Table.row(List("c")))(0)
    println(s"$infix $grouped $argument")
  }
}
