// rule: reordered-override
// declines: `address` at Code.scala:6 would mean something else
trait Labelled { val label: String = "inherited"; def size: Int }
trait Registry { def publish(address: Int, label: String): Labelled }

class Local extends Registry {
  def publish(port: Int, address: String): Labelled = new Labelled {
    import address.length
    def size: Int = length
  }
}
