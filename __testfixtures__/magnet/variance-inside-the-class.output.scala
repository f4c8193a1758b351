import scala.annotation.unchecked.uncheckedVariance
import scala.language.implicitConversions

class Shelf[+A](items: List[A]) {
  class Slot(val index: Int)

  /** Call it as `pick(slot: Slot): Option[A]` or `pick(slots: List[Slot]): List[A]`. */
  def pick(magnet: PickMagnet): magnet.Result = magnet()

  private def pickSlot(slot: Slot): Option[A] = items.lift(slot.index)
  private def pickSlots(slots: List[Slot]): List[A] = slots.map(slot => items(slot.index))

  sealed trait PickMagnet {
    type Result
    def apply(): Result
  }

  object PickMagnet {
    implicit def fromSlot(slot: Slot): PickMagnet { type Result = Option[A] @uncheckedVariance } = new PickMagnet {
      type Result = Option[A]
      def apply(): Result = pickSlot(slot)
    }

    implicit def fromSlots(slots: List[Slot]): PickMagnet { type Result = List[A] @uncheckedVariance } =
      new PickMagnet {
        type Result = List[A]
        def apply(): Result = pickSlots(slots)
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
