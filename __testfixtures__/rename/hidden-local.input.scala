// rule: reordered-override
// declines: would hide the `label`
trait Registry { def publish(address: Int, label: String): String }

object Registries {
  def labelled(label: String): Registry = new Registry {
    def publish(port: Int, address: String): String = label + address + port
  }
}
