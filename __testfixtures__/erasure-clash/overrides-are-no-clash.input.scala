import java.util.{List => JavaList}

trait Store[K] {
  type Row
  type Rows = List[Row]
  def put(keys: Set[K]): Int
  def all(rows: Rows): Int
  def pick[A <: K](keys: List[A]): Int
  def load(names: JavaList[String]): Int
  private def hidden(ids: List[Int]): Int = ids.size
  def size: Int = hidden(Nil)
}

trait Middle[V] extends Store[Option[V]]

class Disk extends Middle[Int] {
  type Row = String
  def put(ids: Set[Option[Int]]): Int = ids.size
  def all(rows: List[String]): Int = rows.size
  def pick[B <: Option[Int]](keys: List[B]): Int = keys.size
  def load(names: java.util.List[String]): Int = names.size
  def hidden(names: List[String]): Int = names.size
}

trait Outer[A] {
  trait Inner { def use(values: List[A]): Int }
}

object Words extends Outer[String] {
  object Impl extends Inner { def use(values: List[String]): Int = values.size }
}

trait Needs { self: Store[Int] =>
  def put(keys: Set[String]): Int = keys.size
}

object Order extends Ordering[List[Int]] {
  def compare(left: List[Int], right: List[Int]): Int = left.size - right.size
}

trait Source[T] { self =>
  def map[U](convert: T => U): Source[U] = new Source[U] {
    override def map[V](next: U => V): Source[V] = self.map(convert.andThen(next))
  }
}
