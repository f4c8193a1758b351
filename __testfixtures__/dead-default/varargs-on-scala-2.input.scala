// scala: 2.12 2.13
object Sum {
  def of(first: Int, second: Int = 1): Int = first + second // warning: dead-default
  def of(first: Int, rest: Int*): Int = first + rest.sum
}
