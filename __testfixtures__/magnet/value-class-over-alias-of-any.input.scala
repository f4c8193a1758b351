// scala: 2.12 2.13
// prints: 3

object Main {
  type Payload = Any

  case class Box(value: Payload) extends AnyVal {
    def count(codes: List[Int]): Int = codes.sum
    def count(words: List[String]): Int = words.size
  }

  def main(args: Array[String]): Unit = println(Box("a").count(List(1, 2)))
}
