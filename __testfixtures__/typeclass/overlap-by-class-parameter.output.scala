import scala.annotation.implicitNotFound

class Buffer[A] {
  /** Call it as `add(item: A)` or `add(items: Seq[A])`. */
  def add[B](input: B)(implicit instance: CanAdd[B]): String = instance(input)

  private def addItem(item: A): String = if (item == null) "none" else "one"
  private def addItems(items: Seq[A]): String = if (items.isEmpty) "none" else "many"

  @implicitNotFound("add takes A or Seq[A], not ${B}")
  trait CanAdd[B] {
    def apply(input: B): String
  }

  object CanAdd {
    implicit def forItem[B <: A]: CanAdd[B] = item => addItem(item)
    implicit def forItems[B <: Seq[A]]: CanAdd[B] = items => addItems(items)
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val buffer = new Buffer[Any]
    val rows = Map("k" -> Seq(1, 2))
    rows.values.foreach(row => println(buffer.add(row)))
    println(buffer.add(args.length.toHexString.length))
  }
}
