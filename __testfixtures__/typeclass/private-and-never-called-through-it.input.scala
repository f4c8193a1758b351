// method: put
// declines: the private merged method would be unused

class Store {
  private def put(code: Int): String = "code"
  private def put(name: String): String = "name"
  def run: String = put(code = 1) + put(name = "a")
}
