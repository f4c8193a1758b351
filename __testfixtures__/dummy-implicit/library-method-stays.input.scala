// cross
// prints: 0 1
class ByLength extends java.util.Comparator[List[String]] {
  def compare(one: List[Int], other: List[Int]): Int = one.sum - other.sum
  def compare(one: List[String], other: List[String]): Int = one.size - other.size
}

object Main {
  def main(args: Array[String]): Unit = {
    val order = new ByLength
    println(s"${order.compare(List("a"), List("b"))} ${order.compare(List(2), List(1))}")
  }
}
