// scala: 2.12 2.13
// prints: 2
trait Counter {
  def count(words: List[String]): Int = count(words.map(_.length))
  def count(sizes: List[Int]): Int
}

object Main {
  def main(args: Array[String]): Unit = {
    val counter: Counter = sizes => sizes.sum
    println(counter.count(List("ab")))
  }
}
