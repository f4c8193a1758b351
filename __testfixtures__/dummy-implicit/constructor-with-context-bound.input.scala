// scala: 2.12
// prints: 3 1
class Heap[A: Ordering](items: List[A]) {
  def this(groups: List[Set[A]]) = this(groups.flatten)

  def this(item: Option[A]) = this(item.toList)

  def top: A = items.max
}

object Main {
  def main(args: Array[String]): Unit = {
    val reversed = new Heap[Int](List(Set(1, 3)))(Ordering.Int.reverse)
    println(s"${new Heap[Int](List(Set(1, 3))).top} ${reversed.top}")
  }
}
