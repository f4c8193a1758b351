// scala: 3
object Sum {
  def of(first: Int, second: Int = 1): Int = first + second
  def of(first: Int, rest: Int*): Int = first + rest.sum
}
