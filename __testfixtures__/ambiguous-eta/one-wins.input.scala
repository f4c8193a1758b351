abstract class Step { def run(number: Int): Int }
class Base { def inherited(number: Int): Int = 1 }
trait Left { def shared(number: Int): Int }
trait Right { def shared(number: Int): Int }

object Guarded {
  private def open(code: Int): Int = code
  def open(name: String): Int = open(1)
}

object Uses extends Base {
  def inherited(text: String): Int = 2
  def general(text: String): Int = 1
  def general(value: Any): Int = 2
  def widened(number: Int): Int = 1
  def widened(number: Long): Int = 2
  def step(step: Step): Int = 1
  def step(function: Int => Int): Int = 2

  val all = (inherited _, general _, widened _, step _, Guarded.open _)
  def both(value: Left with Right) = value.shared(_)
}
