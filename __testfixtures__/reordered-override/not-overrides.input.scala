trait Mailer {
  def send(to: String, retries: Int): Int = 0
  def plan(key: Any, message: String, delay: Long): Int
  def plan(message: String, first: Long, delay: Long): Int = 0
  private def hidden(a: Int, b: Int): Int = a + b
}

class Smtp extends Mailer {
  def send(retries: Int, to: String): Int = 1
  def plan(key: Any, message: String, delay: Long): Int = 1
  def hidden(b: Int, a: Int): Int = a - b
}

object Backwards extends Ordering[Int] {
  def compare(y: Int, x: Int): Int = x - y
}
