trait Registry {
  def publish(address: Int, label: String, `type`: String): String
}

object Net {
  val `type` = "outer"

  class Local(label: String) extends Registry {
    def publish(address: Int, label: String, `type`: String): String =
      s"$address $label ${this.label} ${Net.`type`}${`type`}"
  }

  class Loud extends Local("member") {
    override def publish(address: Int, label: String, `type`: String): String =
      super.publish(label = label, address = address, `type` = `type` + "!")
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val local = new Net.Local("member")
    println(local.publish(80, `type` = "", label = "web"))
    println(new Net.Loud().publish(label = "api", address = 81, `type` = ""))
    println((local: Registry).publish(label = "db", address = 82, `type` = ""))
  }
}
