// rule: reordered-override
// prints: [web]:80 self
object Labels { def label(text: String): String = s"[$text]" }

trait Registry { def publish(address: Int, label: String, zone: String): String }
trait Zoned { def zone: String = "self" }

trait Local extends Registry { self: Zoned =>
  import Labels._
  def title: String = label("local")
  def publish(port: Int, address: String, area: String): String = s"${label(address)}:$port $area$zone"
}

object Main extends Local with Zoned {
  def main(args: Array[String]): Unit = println(publish(80, "web", ""))
}
