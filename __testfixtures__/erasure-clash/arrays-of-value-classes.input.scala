// scala: 3
// says: Scala 3 compares an array of a value class as an array of what that wraps

final class Meters(val value: Int) extends AnyVal

object Lengths:
  def sum(values: Array[Int]): Int = 1
  def sum(lengths: Array[Meters]): Int = 2 // error: erasure-clash
