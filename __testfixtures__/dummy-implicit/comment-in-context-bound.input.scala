// scala: 2.12
// prints: 2

class Sorted[A: /* ascending */ Ordering](val items: List[A]) {
  def this(groups: List[List[A]], sorts: Boolean) = this(if (sorts) groups.flatten.sorted else groups.flatten)
  def this(items: List[Option[A]], sorts: Boolean) = this(if (sorts) items.flatten.sorted else items.flatten)
}

object Main {
  def main(args: Array[String]): Unit = println(new Sorted(List(List(2)), true).items.head)
}
