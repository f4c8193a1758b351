// method: show
// declines: could reach an overload in `library.Remote.Fallback`, which is out of sight

class Printer {
  def show(code: Int): String = "code"
  def show(name: String): String = "name"
}

object Lenient extends Printer with library.Remote.Fallback
object Use { val shown: String = Lenient.show(1) }
