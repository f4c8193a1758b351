// scala: 3
// rule: reordered-override
// prints: 12
trait Grid:
  def apply(row: Int, column: Int): Int
class Sheet extends Grid:
  def apply(column: Int, row: Int): Int = row * 10 + column
class Book(val sheet: Sheet):
  export sheet.apply
// file: Main.scala
object Main:
  def open(book: Book): Int = book(row = 1, column = 2)
  def main(args: Array[String]): Unit = println(open(Book(Sheet())))
