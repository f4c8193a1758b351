trait Counter {
  def count(words: List[String])(implicit dummy: DummyImplicit): Int = count(words.map(_.length))
  def count(sizes: List[Int]): Int
}

object Main {
  def main(args: Array[String]): Unit = {
    val counter: Counter = sizes => sizes.sum
    println(counter.count(List("ab")))
  }
}
