// scala: 3
// declines: calls through `super`
class Out:
  def write(xs: List[Int]): String = "ints"
  def write(xs: List[String]): String = "strings"

trait Logged extends Out:
  def both(rows: Map[String, List[Int]]): String = super.write(rows.values.head) + super.write(rows.keys.toList)
