package shop.orders

final case class Line(title: String, cents: Int)

object Receipt {
  def render(line: Line, width: Int = 32): String =
    line.title.padTo(width - 6, '.') + f"${line.cents / 100.0}%6.2f"

  def render(lines: List[Line], width: Int = 32): String =
    lines.map(line => render(line, width)).mkString("\n")
}
