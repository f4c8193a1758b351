// declines: the source does not show which overload it means

object Timer {
  def start(seconds: Int = 1): String = s"$seconds"
  def start(label: String = "tea"): String = label
  val running: String = start()
}
