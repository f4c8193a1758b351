trait Builder {
  def add(number: Int): Builder = add(number, times = 1)
  def add(number: Int, times: Int): Builder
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
    println(counter.add(3, times = 1).count)
    println(new Counter().add("a").count)
  }
}
