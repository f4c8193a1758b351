class Log {
  var detail: Any = 0
  def at(line: Int, detail: Any = 2): String = s"$line $detail"
  def at(label: String): String = at(label, 2)
  def at(label: String, detail: Any): String = s"$label $detail"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Log().at(1))
    println(new Log().at("a"))
  }
}
