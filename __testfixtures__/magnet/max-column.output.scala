import scala.language.implicitConversions

object Connections {
  /**
   * Call it in one of these ways:
   *   - `connect(host: String, port: Int)`
   *   - `connect(host: String)`
   */
  def connect(magnet: ConnectMagnet): String = magnet()

  private def connectHostAndPort(
      host: String, port: Int
  ): String =
    s"$host:$port"
  private def connectHost(host: String): String =
    connect(host, 80)

  sealed trait ConnectMagnet {
    def apply(): String
  }

  object ConnectMagnet {
    implicit def fromHostAndPort(
        args: (String, Int)
    ): ConnectMagnet =
      new ConnectMagnet {
        def apply(): String = {
          val (host, port) = args
          connectHostAndPort(host, port)
        }
      }

    implicit def fromHost(host: String): ConnectMagnet =
      new ConnectMagnet {
        def apply(): String = connectHost(host)
      }
  }
}

object Main {
  val first = Connections.connect("a", 1)
  val second = Connections.connect("b")
  def main(args: Array[String]): Unit =
    println(s"$first $second")
}
// file: .scalafmt.conf
maxColumn = 60
