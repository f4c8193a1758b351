object Store {
  def put(count: Int): String = put(count, times = 1, label = "-")
  def put(count: Int, times: Int): String = put(count, times, label = "-")
  def put(count: Int, times: Int, label: String): String = s"int $count $times $label"
  def put(millis: Long, times: Int = 1, label: String = "-"): String = s"long $millis $times $label"

  def log(text: String): String = log(text, 1)
  def log(text: String, level: Int): String = s"text $text $level"
  def log(any: Any, quiet: Boolean = false, level: Int = 2): String = s"any $any $quiet $level"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Store.put(2, times = 1, label = "x"))
    println(Store.put(2L, label = "x"))
    println(Store.log("a") + Store.log(1))
  }
}
