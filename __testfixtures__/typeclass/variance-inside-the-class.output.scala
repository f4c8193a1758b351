import scala.annotation.implicitNotFound
import scala.annotation.unchecked.uncheckedVariance

class Shelf[+A](items: List[A]) {
  class Slot(val index: Int)

  /** Call it as `pick(slot: Slot): Option[A]` or `pick(slots: List[Slot]): List[A]`. */
  def pick[B](input: B)(implicit instance: CanPick[B]): instance.Result = instance(input)

  private def pickSlot(slot: Slot): Option[A] = items.lift(slot.index)
  private def pickSlots(slots: List[Slot]): List[A] = slots.map(slot => items(slot.index))

  @implicitNotFound("pick takes Slot or List[Slot], not ${B}")
  trait CanPick[-B] {
    type Result
    def apply(input: B): Result
  }

  object CanPick {
    implicit val forSlot: CanPick[Slot] { type Result = Option[A] @uncheckedVariance } = new CanPick[Slot] {
      type Result = Option[A]
      def apply(slot: Slot): Result = pickSlot(slot)
    }

    implicit val forSlots: CanPick[List[Slot]] { type Result = List[A] @uncheckedVariance } = new CanPick[List[Slot]] {
      type Result = List[A]
      def apply(slots: List[Slot]): Result = pickSlots(slots)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val shelf = new Shelf(List(1))
    val slot = new shelf.Slot(0)
    println(s"${shelf.pick(List(slot))} ${shelf.pick(slot)}")
  }
}
