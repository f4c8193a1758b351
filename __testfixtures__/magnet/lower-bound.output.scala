import scala.language.implicitConversions

class Box[+A](val value: A) {
  /** Call it as `put(items: List[B])` or `put(boxes: List[Box[_]])`. */
  def put(magnet: PutMagnet): String = magnet()

  private def putItems[B >: A](items: List[B]): String = s"${items.size} items"
  private def putBoxes(boxes: List[Box[_]]): String = s"${boxes.size} boxes"

  sealed trait PutMagnet {
    def apply(): String
  }

  object PutMagnet {
    implicit def fromItems[B >: A](items: List[B]): PutMagnet = new PutMagnet {
      def apply(): String = putItems[B](items)
    }

    implicit def fromBoxes(boxes: List[Box[_]]): PutMagnet = new PutMagnet {
      def apply(): String = putBoxes(boxes)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val box = new Box(1)
    println(box.put(List(1)))
    println(box.put(List(box)))
  }
}
