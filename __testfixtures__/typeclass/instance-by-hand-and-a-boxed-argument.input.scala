// scala: 2.13
// method: render
// declines: would reach none of the overloads

class Shape
class Circle extends Shape
final case class Locale(code: String)

object Store {
  def render(region: String): String = region
  def render(circle: Circle, retries: Integer)(implicit locale: Locale): String = s"${circle != null} $retries ${locale.code}"
  def render(shape: Shape, retries: Integer)(implicit locale: Locale): String = if (shape == null) "" else s"shape $retries ${locale.code}"
}

object Main {
  def main(args: Array[String]): Unit = println(Store.render(new Shape, 6)(Locale("fr")))
}
