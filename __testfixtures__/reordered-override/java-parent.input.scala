// file: Grid.java
public interface Grid<T> {
  T cell(int row, int column);
}
// file: Sheet.scala
class Sheet extends Grid[String] {
  def cell(column: Int, row: Int): String = "" // warning: reordered-override
}
