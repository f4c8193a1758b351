object Bounded {
  def size[A <: Number: Ordering](value: A): Int = 1
  def size[A <: CharSequence: Numeric](value: A): Int = 2

  def pair[A <: Number](one: A, other: A): Int = 1
  def pair[A <: CharSequence](one: A)(other: A): Int = 2
}
