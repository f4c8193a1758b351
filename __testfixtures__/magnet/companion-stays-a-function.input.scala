// cross
// method: *
// prints: Step 3 Token

final case class Step(size: Int) {
  def grow(by: Int): Int = size + by
  def grow(by: String): Int = size + by.length
}

final case class Token protected (text: String) {
  def join(code: Int): String = text + code
  def join(more: String): String = text + more
}

object Main {
  def main(args: Array[String]): Unit = println(s"$Step ${Step(1).grow("ab")} $Token")
}
