object Step {
  def from(start: String)(by: Int = 10): String = start + by
  def from(start: Int)(by: Int): String = (start + by).toString
}
