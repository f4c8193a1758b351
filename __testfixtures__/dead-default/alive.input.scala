class Greeter {
  def narrower(name: Any, mark: String = "!"): String = mark
  def narrower(name: String): String = name

  def hidden(name: String, mark: String = "!"): String = mark
  protected def hidden(name: String): String = name

  def result(name: String, mark: String = "!"): String = mark
  def result(name: String): Int = name.length

  def renamed(guest: String, mark: String = "!"): String = mark
  def renamed(name: String): String = name

  def skipped(name: String, mark: String = "!", times: Int = 1): String = mark
  def skipped(name: String): String = name

  def generic[A](name: String, mark: String = "!"): String = mark
  def generic(name: String): String = name

  def bare(mark: String = "!"): String = mark
  def bare: String = "bare"

  def below(name: String, mark: String = "!"): String = mark

  def overridden(name: String, mark: String = "!"): String = mark
  def overridden(name: String): String = name
}

class Host extends Greeter {
  def below(name: String): String = name
  override def below(name: String, mark: String = "?"): String = mark
  override def overridden(guest: String, mark: String): String = mark
}

final case class Job(name: String, retries: Int = 3) {
  def this(name: String) = this(name, 0)
}
