// scala: 2.12
// prints: 2

trait Type[A] { def width: Int }

class Column[A: Type](val items: List[A]) {
  def this(groups: List[List[A]], limit: Int) = this(groups.flatten.take(limit))
  def this(items: List[Option[A]], limit: Int) = this(items.flatten.take(limit))

  def width: Int = implicitly[Type[A]].width * items.size
}

object Main {
  implicit val intType: Type[Int] = new Type[Int] { def width: Int = 2 }

  def main(args: Array[String]): Unit = println(new Column(List(List(7)), 1).width)
}
