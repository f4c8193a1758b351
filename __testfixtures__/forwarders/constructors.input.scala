// prints: 80
// prints: 11
// prints: 14
// prints: 1<1>

object Net {
  val host = "localhost"

  class Port(val number: Int = 80) {
    def this(host: String, offset: Int = host.length) = this(host.length + offset) // by name
    def this(secure: Boolean) = this(if (secure) "https" else "http")
  }

  class Label private (val text: String, val size: Int = 1) {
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
