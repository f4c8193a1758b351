// rule: reordered-override
// declines: write out the type of `blank`
// file: Sheets.java
package office;
public class Sheets {
  public static cells.Sheet blank() { return new cells.Sheet(); }
}
// file: Sheet.scala
package cells

trait Grid { def apply(row: Int, column: Int): Int }
class Sheet extends Grid { def apply(column: Int, row: Int): Int = row * 10 + column }
// file: Main.scala
object Main {
  val blank = office.Sheets.blank()
  def main(args: Array[String]): Unit = println(blank(row = 1, column = 2))
}
