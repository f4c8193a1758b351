import scala.annotation.implicitNotFound

class Store {
  /** Call it as `put(text: String): Int` or `put(flag: Boolean, strict: Boolean): String`. */
  def put[A, R](input: A)(implicit instance: Store.CanPut[A, R]): R = instance(this, input)

  private def putText(text: String): Int = if (text == null) 1 else 2
  private def putFlagAndStrict(flag: Boolean, strict: Boolean): String = s"$flag $strict"
}

object Store {
  @implicitNotFound("put takes String or (Boolean, Boolean), not ${A}")
  trait CanPut[-A, R] {
    def apply(store: Store, input: A): R
  }

  object CanPut {
    implicit val forText: CanPut[String, Int] = (store, text) => store.putText(text)

    implicit val forFlagAndStrict: CanPut[(Boolean, Boolean), String] =
      { case (store, (flag, strict)) => store.putFlagAndStrict(flag, strict) }
  }
}

object Main {
  def main(args: Array[String]): Unit = println((new Store().put(null: String): Int))
}
