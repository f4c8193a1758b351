// cross
// method: *
// prints: List(1, 2, 3) List(1, 5, 9)
// prints: List(1, a) List(1, 2)
// prints: 1: a
// prints: Some(1) Some(a)

final class Column[A](val cells: List[A]) {
  def merge(more: List[A])(implicit order: Ordering[A]): List[A] = (cells ++ more).sorted
  def merge(more: List[Column[A]])(implicit order: Ordering[A]): List[A] = merge(more.flatMap(_.cells))
}

final class Box[+A](val items: List[A]) {
  def add[B >: A](more: List[B]): List[B] = items ++ more
  def add[B >: A](maybe: Option[B]): List[B] = items ++ maybe.toList

  def describe(width: Int): String = items.mkString.take(width) + ":"
  def describe(suffix: String): String = suffix
}

object Heads {
  def of[A](items: List[A]): Option[A] = items.headOption
  def of[K, V](entries: Map[K, V]): Option[V] = entries.values.headOption
}

object Main {
  def main(args: Array[String]): Unit = {
    val columns = List(new Column(List(5)), new Column(List(1)))
    val box = new Box(List(1))
    println(s"${new Column(List(3, 1)).merge(List(2))} ${new Column(List(9)).merge(columns)}")
    println(s"${box.add(List("a"))} ${box.add(Some(2))}")
    println(box.describe(1) + " " + box.describe("a"))
    println(s"${Heads.of(List(1))} ${Heads.of(Map(1 -> "a"))}")
  }
}
