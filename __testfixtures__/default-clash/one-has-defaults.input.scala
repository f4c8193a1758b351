class Horn {
  private def sound(pitch: Int, times: Int = 2): String = "horn" * times + pitch
  def test: String = sound(1)
}

class Siren extends Horn {
  def sound(tune: String, times: Int = 3): String = tune * times
}

trait Store[K] { def get(key: K, retries: Int = 1): String }

class Disk extends Store[String] {
  override def get(key: String, retries: Int = 2): String = key * retries
  def get(key: Long, retries: Int): String = get(key.toString, retries)
}

class Port(number: Int = 80)
object Port { def apply(service: String, offset: Int = 0): Port = new Port(service.length + offset) }

final case class Job(retries: Int = 3)

object Job {
  def apply(retries: Int): Job = new Job(retries)
  def apply(name: String, urgent: Boolean = false): Job = new Job()
}

final case class Path(parts: String*) {
  def copy(depth: Int, root: String = "/"): Path = Path(root)
}
