// says: has the erasure of its own bridge

final class Batch[A](val items: Array[A]) extends AnyVal
final class Label(val text: String) extends AnyVal

trait Shift[T] { def shifted(item: T): Int }
trait Source[T] { def next: T }

class Batches[A] extends Shift[Batch[A]] {
  def shifted(item: Batch[A]): Int = 1 // error: erasure-clash
}

class Empty[A] extends Source[Batch[A]] {
  def next: Batch[A] = new Batch[A](null) // error: erasure-clash
}

class Labels extends Shift[Label] { def shifted(item: Label): Int = 2 }
trait WithoutBridges[A] extends Shift[Batch[A]] { def shifted(item: Batch[A]): Int = 3 }
