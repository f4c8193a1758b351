object Net {
  val host = "localhost"

  class Port(val number: Int = 80) {
    def this(host: String, offset: Int) = this(host.length + offset) // by name
    def this(host: String) = this(host, offset = Net.host.length)
    def this(secure: Boolean) = this(if (secure) "https" else "http")
  }

  class Label private (val text: String, val size: Int) {
    private def this(text: String) = this(text, size = 1)
    def this(value: Any, size: Long = 2L) = this(s"<$value>", size.toInt)
  }
  object Label { def plain: Label = new Label("plain") }
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Net.Port().number)
    println(new Net.Port("ab").number)
    println(new Net.Port(true).number)
    println(Net.Label.plain.size.toString + new Net.Label(1).text)
  }
}
