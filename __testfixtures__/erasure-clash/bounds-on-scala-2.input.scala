// scala: 2.12 2.13
object Bounded {
  def size[A <: Number](value: A): Int = 1
  def size[B <: CharSequence](value: B): String = "" // error: erasure-clash
}
