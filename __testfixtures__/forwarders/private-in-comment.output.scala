class Address /* not private */ (val host: String, val port: Int) {
  def this(host: String) = this(host, port = 80)
  def this(port: Any, secure: Boolean = false) = this(if (secure) "vault" else "localhost", port.hashCode)
}

object Main {
  def main(args: Array[String]): Unit = println(s"${new Address("a").port} ${new Address(1).host}")
}
