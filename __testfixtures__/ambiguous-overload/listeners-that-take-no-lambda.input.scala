// rule: ambiguous-overload

abstract class Counted(count: Int) { def on(event: String): Unit; val size: Int = count }
trait Listener { def on(event: String): Unit }

object Events {
  def add(action: String => Any): Int = 1
  def add(listener: Counted): Int = 2
  val added: Int = add((event: String) => println(event))

  def watch(action: String => Any): Int = 1
  def watch(listener: Listener): Int = 2
  def watch(action: String => Unit): Long = 3
  val watched: Long = watch((event: String) => println(event))
}
