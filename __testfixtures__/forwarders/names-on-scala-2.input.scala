// scala: 2.12 2.13
// prints: int 2 1 x
// prints: long 2 1 x
// prints: text a 1any 1 false 2

object Store {
  def put(count: Int, times: Int = 1, label: String = "-"): String = s"int $count $times $label"
  def put(millis: Long, times: Int = 1, label: String = "-"): String = s"long $millis $times $label"

  def log(text: String, level: Int = 1): String = s"text $text $level"
  def log(any: Any, quiet: Boolean = false, level: Int = 2): String = s"any $any $quiet $level"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Store.put(2, label = "x"))
    println(Store.put(2L, label = "x"))
    println(Store.log("a") + Store.log(1))
  }
}
