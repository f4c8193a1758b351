// declines: have different types
trait Registry { def publish(address: Int, label: String): String }
class Local extends Registry { def publish(port: Int, address: String): String = address + port }
