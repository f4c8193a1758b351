// scala: 2.12 2.13
// prints: 12
// prints: 2
trait Builder {
  def add(number: Int, times: Int = 1): Builder
  def add(text: String, times: Int = 2): Builder
}
class Counter extends Builder {
  var count = 0
  def add(number: Int, times: Int) = { count += number * times; this }
  def add(text: String, times: Int) = { count += text.length * times; this }
}

object Main {
  def main(args: Array[String]): Unit = {
    val counter = new Counter
    counter.add(5)
    counter.add("ab")
    println(counter.add(3).count)
    println(new Counter().add("a").count)
  }
}
