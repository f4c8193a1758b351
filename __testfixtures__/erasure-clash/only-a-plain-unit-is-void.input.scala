// rule: erasure-clash

final class Done(val unit: Unit) extends AnyVal

abstract class Signals {
  type Finished <: Unit

  def send(codes: List[Int]): Unit
  def send[A <: Unit](values: List[A]): A

  def await(codes: List[Int]): Unit
  def await(names: List[String]): Finished

  def close(codes: List[Int]): Unit
  def close(names: List[String]): Done

  def synchronized(lock: Any): Any = lock
}
