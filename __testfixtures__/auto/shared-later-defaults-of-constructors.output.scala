class Step(val text: String) {
  def this(start: Int)(by: Int) = this(s"$start $by")
  def this(start: Long)(by: Int = 10) = this(s"$start $by")
}
