trait Grid:
  def apply(row: Int, column: Int): Int
class Sheet extends Grid:
  def apply(row: Int, column: Int): Int = column * 10 + row
class Book(val sheet: Sheet):
  export sheet.apply
// file: Main.scala
object Main:
  def open(book: Book): Int = book(column = 1, row = 2)
  def main(args: Array[String]): Unit = println(open(Book(Sheet())))
