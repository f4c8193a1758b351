// scala: 2.12 2.13
// prints: 1 a 2 b 3 c 4 d
object Table {
  def row(numbers: List[Int]): String = numbers.mkString
  def row(words: List[String]): String = words.mkString("") // All.

  def header(numbers: List[Int], gap: String): String = {
    numbers.mkString(gap)
  }
  def header(words: List[String], gap: String): String = {
    words.mkString(gap)
  }

  def sorted(ids: List[Int])(implicit by: Ordering[Int]): String =
    ids.sorted.mkString
  def sorted(ids: List[Char])(implicit by: Ordering[Char]): String =
    ids.sorted.mkString

  def footer(numbers: List[Int]): String = numbers.mkString
  def footer(words: List[String]): String = words.mkString("", " and then ", "")
}

object Main {
  import Table._
  def main(args: Array[String]): Unit = {
    print(s"${row(List(1))} ${row(List("a"))} ${header(List(2), "")} ${header(List("b"), "")} ")
    println(s"${sorted(List(3))} ${sorted(List('c'))} ${footer(List(4))} ${footer(List("d"))}")
  }
}
// file: .scalafmt.conf
maxColumn = 72
