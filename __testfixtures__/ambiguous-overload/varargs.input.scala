// scala: 2.12
object Bag {
  def pack(first: Any): String = "one"
  def pack(first: Any, rest: Int*): String = "many" // warning: ambiguous-overload

  def wrap[A](first: A): String = "one"
  def wrap[B](first: B, rest: B*): String = "many" // warning: ambiguous-overload

  def join(first: String): String = "one"
  def join(first: String, rest: String*): String = "many"

  def tag(key: Int, first: Any): String = "one"
  def tag(key: Int, first: Any, rest: Any*): String = "many"

  val calls = join("a") + tag(1, 2)
}
