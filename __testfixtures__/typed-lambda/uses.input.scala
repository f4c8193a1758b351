// prints: 2 5 Point(1,2) on 3 List(4)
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
  val doubled = (Shop.count _).andThen(_ * 2)
  val raised = Shop.count _ andThen (_ + 5)
  val point = (Point.apply _).tupled
  val flag: Boolean => String = (show _).andThen(_.trim)
  val three = (show _)(3)
  val wrapped = (box.wrap _).compose((text: String) => text.toInt)

  def main(args: Array[String]): Unit =
    println(s"${doubled(List(new Shop.Item))} ${raised(Nil)} ${point((1, 2))} ${flag(true)} $three ${wrapped("4")}")
}
