// scala: 3
object Bounded:
  def size[A <: Number](value: A): Int = 1
  def size[B <: CharSequence](value: B): Int = 2
