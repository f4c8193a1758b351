// scala: 2.13 3
// cross
// declines: Scala 3 uses the default

object Sum {
  def of(first: Int, second: Int = 1): Int = first + second
  def of(first: Int, rest: Int*): Int = first + rest.sum
}
