import scala.annotation.implicitNotFound

class Store {
  /** Takes a `String` or a `(Boolean, Boolean)`. */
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
      (store, args) => store.putFlagAndStrict(args._1, args._2)
  }
}

object Main {
  def main(args: Array[String]): Unit = println((new Store().put(null: String): Int))
}
