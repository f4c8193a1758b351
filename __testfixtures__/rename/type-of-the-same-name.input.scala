// rule: reordered-override
// prints: 1 a
trait Show[A] { def show(value: A): String }

trait Both {
  def both[F, G](f: F, g: G)(implicit F: Show[F], G: Show[G]): String
}

object Spaced extends Both {
  def both[F, G](f: F, g: G)(implicit G: Show[F], F: Show[G]): String = {
    val first: F = f
    val shown: Show[G] = F
    G.show(first) + " " + shown.show(g: G)
  }
}

object Main {
  implicit def any[A]: Show[A] = new Show[A] { def show(value: A): String = value.toString }
  def main(args: Array[String]): Unit = println(Spaced.both(1, "a"))
}
