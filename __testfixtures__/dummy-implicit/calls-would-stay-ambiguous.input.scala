// scala: 2.13
// declines: fits the calls of `apply[T](value: T)` too, which would stay ambiguous
// declines: would stay ambiguous, since they differ in implicit parameters alone

class Width[T]
trait Show[A]

object Width {
  def apply[T](implicit value: T): Width[T] = new Width
  def apply[T](value: T): Width[T] = new Width

  def pad(size: Int)(implicit show: Show[Int]): Int = size
  def pad(size: Int)(implicit show: Show[String]): Int = -size
}
