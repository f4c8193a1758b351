// cross
// prints: 1 2
// prints: a 2

class Log {
  var detail: Any = 0
  def at(line: Int, detail: Any = 2): String = s"$line $detail"
  def at(label: String, detail: Any = 2): String = s"$label $detail"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Log().at(1))
    println(new Log().at("a"))
  }
}
