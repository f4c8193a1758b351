import scala.annotation.implicitNotFound

@deprecated("Use a map", "2.0")
class Registry {
  /** Call it as `put(code: Int)` or `put(text: String)`. */
  def put[A](input: A)(implicit instance: CanPut[A]): Int = instance(input)

  private def putCode(code: Int): Int = code
  private def putText(text: String): Int = text.length

  @implicitNotFound("put takes Int or String, not ${A}")
  trait CanPut[-A] {
    def apply(input: A): Int
  }

  object CanPut {
    implicit val forCode: CanPut[Int] = code => putCode(code)
    implicit val forText: CanPut[String] = text => putText(text)
  }
}
