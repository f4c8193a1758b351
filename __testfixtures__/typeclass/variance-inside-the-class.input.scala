// cross
// method: pick
// prints: List(1) Some(1)

class Shelf[+A](items: List[A]) {
  class Slot(val index: Int)

  def pick(slot: Slot): Option[A] = items.lift(slot.index)
  def pick(slots: List[Slot]): List[A] = slots.map(slot => items(slot.index))
}

object Main {
  def main(args: Array[String]): Unit = {
    val shelf = new Shelf(List(1))
    val slot = new shelf.Slot(0)
    println(s"${shelf.pick(List(slot))} ${shelf.pick(slot)}")
  }
}
