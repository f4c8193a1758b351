// rule: reordered-override
// declines: make the parents agree first
trait Rows { def cell(row: Int, column: Int): Int }
trait Columns { def cell(column: Int, row: Int): Int }

class Sheet extends Rows with Columns {
  def cell(row: Int, column: Int): Int = row - column
}
