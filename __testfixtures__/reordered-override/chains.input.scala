trait Shape[T] {
  def scale(width: T, height: T): String
  def move(id: Int)(dx: Int, dy: Int): Int
  def across(from: Int)(to: Int): Int
  def sort[A: Ordering](xs: List[A])(implicit low: Int, high: Long): Int
}

abstract class Departs extends Shape[Int] {
  def scale(height: Int, width: Int): String = "" // warning: reordered-override
  def move(id: Int)(dy: Int, dx: Int): Int = 0 // warning: reordered-override
  def across(to: Int)(from: Int): Int = 0 // warning: reordered-override
  def sort[A](xs: List[A])(implicit order: Ordering[A], low: Int, high: Long): Int = 0
}

class Follows extends Departs {
  override def scale(height: Int, width: Int): String = ""
}

class Returns extends Departs {
  override def scale(width: Int, height: Int): String = ""
}

abstract class Renames extends Shape[Long] {
  def scale(w: Long, h: Long): String = ""
}

abstract class SkipsALevel extends Renames {
  override def scale(height: Long, width: Long): String = "" // warning: reordered-override
}

abstract class DepartsFromTheRenamed extends Renames {
  override def scale(h: Long, w: Long): String = "" // warning: reordered-override
}

trait Pair { def of(left: Int, right: Int): Int }
class Stranger { def of(right: Int, left: Int): Int = left }
class Meets extends Stranger with Pair // warning: reordered-override
class Inherits extends Meets

object Uses {
  val anonymous: Pair = new Pair {
    def of(right: Int, left: Int): Int = left // warning: reordered-override
  }
}
