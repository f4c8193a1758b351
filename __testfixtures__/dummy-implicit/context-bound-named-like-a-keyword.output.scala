trait Type[A] { def width: Int }

class Column[A](val items: List[A])(implicit evidence: Type[A]) {
  def this(groups: List[List[A]], limit: Int)(implicit evidence: Type[A]) = this(groups.flatten.take(limit))
  def this(items: List[Option[A]], limit: Int)(implicit evidence: Type[A], dummy: DummyImplicit) =
    this(items.flatten.take(limit))

  def width: Int = implicitly[Type[A]].width * items.size
}

object Main {
  implicit val intType: Type[Int] = new Type[Int] { def width: Int = 2 }

  def main(args: Array[String]): Unit = println(new Column(List(List(7)), 1).width)
}
