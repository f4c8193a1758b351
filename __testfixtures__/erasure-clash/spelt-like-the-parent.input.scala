trait Queue[T] {
  def push(entry: T): Boolean
}

// This `T` is not the parent's, which is `List[T]` here.
trait BatchQueue[T] extends Queue[List[T]] {
  def push(entry: T): Boolean // error: erasure-clash
}

trait SameQueue[T] extends Queue[T] {
  def push(entry: T): Boolean = true
}
