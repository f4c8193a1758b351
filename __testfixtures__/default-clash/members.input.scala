object Pad {
  def pad(text: String, width: Int = 5): String = text.padTo(width, ' ')
  def pad(number: Int)(width: Int = 3): String = pad(number.toString, width) // error: default-clash
  def pad(flag: Boolean): String = flag.toString
}

class Cache {
  def put(key: String)(implicit seconds: Int = 60): String = key + seconds
  private def put(key: Long)(implicit seconds: Int = 120): String = key.toString + seconds // error: default-clash
}

class Port(number: Int = 80) {
  def this(service: String, offset: Int = 0) = this(service.length + offset) // error: default-clash
}

final case class Job(name: String, retries: Int = 3)

object Job {
  def apply(id: Int, queue: String = "main"): Job = new Job(queue + id) // error: default-clash
}
