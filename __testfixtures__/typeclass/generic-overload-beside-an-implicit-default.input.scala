// scala: 3
// method: render
// declines: Scala 3 rejects the generic instance
class Timeout(val seconds: Int)

object Store:
  def render(text: String)(using patience: Timeout = Timeout(30)): Int = text.length + patience.seconds
  def render[A](items: Vector[A])(using patience: Timeout): Int = items.size + patience.seconds

object Main:
  def main(args: Array[String]): Unit =
    println(Store.render("a") + Store.render(Vector(1.5))(using Timeout(1)))
