// scala: 2.12 2.13
// method: Buffer.add
// prints: many
// prints: one
class Buffer[A] {
  def add(item: A): String = if (item == null) "none" else "one"
  def add(items: Seq[A]): String = if (items.isEmpty) "none" else "many"
}

object Main {
  def main(args: Array[String]): Unit = {
    val buffer = new Buffer[Any]
    val rows = Map("k" -> Seq(1, 2))
    rows.values.foreach(row => println(buffer.add(row)))
    println(buffer.add(args.length.toHexString.length))
  }
}
