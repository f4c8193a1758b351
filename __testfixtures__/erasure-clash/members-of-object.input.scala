final class Millis(val value: Long) extends AnyVal

class Timer[A] {
  def wait(time: Millis): Unit = () // error: erasure-clash
  def equals(other: A): Boolean = true // error: erasure-clash
}
