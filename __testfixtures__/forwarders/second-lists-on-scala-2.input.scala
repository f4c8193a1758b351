// scala: 2.12 2.13
// note: Scala 2 chooses an overload by the first

object Step {
  def from(start: String)(by: Int = 10): String = start + by
  def from(start: Int)(by: Int = 10): String = (start + by).toString
}
