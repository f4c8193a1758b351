// scala: 2.13
// note: new calls must pass every argument

class Step(val text: String) {
  def this(start: Int)(by: Int = 10) = this(s"$start $by")
  def this(start: Long)(by: Int = 10) = this(s"$start $by")
}
