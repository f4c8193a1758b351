// scala: 2.12 2.13
object Prefs {
  type Key = String
  def put(key: String)(value: Int): String = "number"
  def put(name: Key)(value: Boolean): String = "flag" // warning: ambiguous-overload
  def put(key: Long)(value: Boolean): String = "other"

  def fold[A](zero: A)(step: Int): A = zero
  def fold[B](zero: B)(step: String): B = zero // warning: ambiguous-overload
}

trait Counts { def set(key: String)(value: Int): String = "count" }
trait Flags { def set(key: String)(value: Boolean): String = "flag" }
class Both extends Counts with Flags // warning: ambiguous-overload
class More extends Both { override def toString: String = "more" }
