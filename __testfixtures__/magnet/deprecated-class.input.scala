// cross
// method: *

@deprecated("Use a map", "2.0")
class Registry {
  def put(code: Int): Int = code
  def put(text: String): Int = text.length
}
