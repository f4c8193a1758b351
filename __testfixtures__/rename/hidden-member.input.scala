// rule: reordered-override
// prints: 80 web member outer
// prints: 81 api member outer!
// prints: 82 db member outer
trait Registry {
  def publish(address: Int, label: String, `type`: String): String
}

object Net {
  val `type` = "outer"

  class Local(label: String) extends Registry {
    def publish(port: Int, address: String, kind: String): String = s"$port $address $label ${`type`}$kind"
  }

  class Loud extends Local("member") {
    override def publish(port: Int, address: String, kind: String): String =
      super.publish(address = address, port = port, kind = kind + "!")
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val local = new Net.Local("member")
    println(local.publish(80, kind = "", address = "web"))
    println(new Net.Loud().publish(address = "api", port = 81, kind = ""))
    println((local: Registry).publish(label = "db", address = 82, `type` = ""))
  }
}
