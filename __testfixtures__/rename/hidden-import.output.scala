object Labels { def label(text: String): String = s"[$text]" }

trait Registry { def publish(address: Int, label: String, zone: String): String }
trait Zoned { def zone: String = "self" }

trait Local extends Registry { self: Zoned =>
  import Labels._
  def title: String = label("local")
  def publish(address: Int, label: String, zone: String): String = s"${Labels.label(label)}:$address $zone${this.zone}"
}

object Main extends Local with Zoned {
  def main(args: Array[String]): Unit = println(publish(80, "web", ""))
}
