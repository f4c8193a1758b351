// method: put
// declines: the default of `value` may decide a type parameter

object Store {
  def put[A](key: Int, value: A = 0): String = s"$key $value"
  def put(key: String): String = key
  val stored: String = put(1)
}
