case class Point(x: Int, y: Int)
object Point { def apply(both: Int): Point = Point(both, both) }

object Shop {
  class Item
  def count(items: List[Item]): Int = items.size
  def count(items: List[Item], extra: Int): Int = items.size + extra
}

class Box[T] {
  def wrap(value: T): List[T] = List(value)
  def wrap(value: T, times: Int): List[T] = List.fill(times)(value)
}

object Main {
  def show(flag: Boolean): String = if (flag) "on" else "off"
  def show(number: Int): String = number.toString

  val box = new Box[Int]
  val value = 4
  val doubled = ((items: List[Shop.Item]) => Shop.count(items)).andThen(_ * 2)
  val raised = ((items: List[Shop.Item]) => Shop.count(items)) andThen (_ + 5)
  val point = ((x: Int, y: Int) => Point.apply(x, y)).tupled
  val flag: Boolean => String = ((flag2: Boolean) => show(flag2)).andThen(_.trim)
  val three = ((number: Int) => show(number))(3)
  val wrapped = ((value2: Int) => box.wrap(value2)).compose((text: String) => text.toInt)

  def main(args: Array[String]): Unit =
    println(s"${doubled(List(new Shop.Item))} ${raised(Nil)} ${point((1, 2))} ${flag(true)} $three ${wrapped("4")}")
}
