// method: connect
// prints: a:1 b:80
object Connections {
  def connect(host: String, port: Int): String =
    s"$host:$port"
  def connect(host: String): String = connect(host, 80)
}

object Main {
  val first = Connections.connect("a", 1)
  val second = Connections.connect("b")
  def main(args: Array[String]): Unit =
    println(s"$first $second")
}
// file: .scalafmt.conf
maxColumn = 60
