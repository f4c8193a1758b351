package shop

class Store[K] {
  def add(names: List[String]): Int = 1
  def add(codes: List[ Int ]): Int = 2

  def put[A](key: K)(values: Map[String, A], tags: String*)(implicit order: Ordering[A]): Int = 1
  def put[A](key: K)(values: Map[Int, A], tags: String*)(implicit order: Ordering[A]): Int = 2
}

object Lines {
  def line(item: String, count: Int = 1): String = item
  def line(code: Int, price: Double = 0): String = "code"
}

object Lifted {
  def show(number: Int): String = "number"
  def show(text: String): String = "text"
  val lifted = show _
}

trait Mover { def move(x: Int, y: Int): Int }
class Swapped extends Mover { def move(y: Int, x: Int): Int = x - y }

object Pairs {
  def pair(left: Any, right: String): Int = 1
  def pair(left: String, right: Any): Int = 2
}

object Pages {
  def fetch(id: Int): String = "a"
  def fetch(id: Int, retries: Int = 3): String = "b"
}

object Tidy {
  // scala-overloads: ignore dead-default
  def only(id: Int): Int = id
}
