// scala: 3
object Prefs:
  def put(key: String)(value: Int): String = "number"
  def put(key: String)(value: Boolean): String = "flag"

  def sort(names: List[String])(limit: Int)(using Ordering[String]): String = "ordered"
  def sort(names: List[String])(limit: Int)(using Numeric[Int]): String = "summed" // warning: ambiguous-overload

  val calls = put("size")(1) + put("bold")(true)
