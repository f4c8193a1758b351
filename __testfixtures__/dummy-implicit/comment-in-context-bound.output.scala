class Sorted[A /* ascending */](val items: List[A])(implicit ordering: Ordering[A]) {
  def this(groups: List[List[A]], sorts: Boolean)(implicit ordering: Ordering[A]) =
    this(if (sorts) groups.flatten.sorted else groups.flatten)
  def this(items: List[Option[A]], sorts: Boolean)(implicit ordering: Ordering[A], dummy: DummyImplicit) =
    this(if (sorts) items.flatten.sorted else items.flatten)
}

object Main {
  def main(args: Array[String]): Unit = println(new Sorted(List(List(2)), true).items.head)
}
