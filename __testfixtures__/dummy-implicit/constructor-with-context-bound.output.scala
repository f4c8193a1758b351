class Heap[A](items: List[A])(implicit ordering: Ordering[A]) {
  def this(groups: List[Set[A]])(implicit ordering: Ordering[A], dummy: DummyImplicit = DummyImplicit.dummyImplicit) =
    this(groups.flatten)

  def this(item: Option[A])(implicit ordering: Ordering[A]) = this(item.toList)

  def top: A = items.max
}

object Main {
  def main(args: Array[String]): Unit = {
    val reversed = new Heap[Int](List(Set(1, 3)))(Ordering.Int.reverse)
    println(s"${new Heap[Int](List(Set(1, 3))).top} ${reversed.top}")
  }
}
