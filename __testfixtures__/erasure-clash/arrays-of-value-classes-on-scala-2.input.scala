// scala: 2.12 2.13

final class Meters(val value: Int) extends AnyVal

object Lengths {
  def sum(values: Array[Int]): Int = values.length
  def sum(lengths: Array[Meters]): Int = lengths.length
}
