// prints: 1 2

object Main {
  def count(
      codes: List[
        Int // in cents
      ]
  ): Int = codes.sum
  def count(words: List[String]): Int = words.size

  def main(args: Array[String]): Unit = println(s"${count(List(1))} ${count(List("a", "b"))}")
}
