trait Reader { def take(ids: List[Int]): Int }
trait Writer { def take(names: List[String]): Int }
trait Both extends Reader with Writer // error: erasure-clash
trait BelowBoth extends Both

class Counter extends Reader {
  def take(ids: List[Int]): Int = ids.size
  def take(flags: List[Boolean]): Int = flags.size // error: erasure-clash
}

class Box[A] {
  def equals(other: A): Boolean = other == null // error: erasure-clash
}

class Sink { def accept(rows: List[Any]): Int = rows.size }
class NarrowSink extends Sink {
  override def accept(rows: List[Int]): Int = rows.sum // error: erasure-clash
}
