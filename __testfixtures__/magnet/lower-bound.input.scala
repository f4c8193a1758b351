// scala: 2.12 2.13
// prints: 1 items
// prints: 1 boxes
class Box[+A](val value: A) {
  def put[B >: A](items: List[B]): String = s"${items.size} items"
  def put(boxes: List[Box[_]]): String = s"${boxes.size} boxes"
}

object Main {
  def main(args: Array[String]): Unit = {
    val box = new Box(1)
    println(box.put(List(1)))
    println(box.put(List(box)))
  }
}
