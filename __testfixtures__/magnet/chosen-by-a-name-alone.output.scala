import scala.language.implicitConversions

object Firewall {
  /** Call it as `allow(ports: Seq[Int])` or `allow(hosts: Seq[String])`. */
  def allow(magnet: AllowMagnet): String = magnet()

  private def allowPorts(ports: Seq[Int]): String = s"${ports.size} ports"
  private def allowHosts(hosts: Seq[String]): String = s"${hosts.size} hosts"

  sealed trait AllowMagnet {
    def apply(): String
  }

  object AllowMagnet {
    implicit def fromPorts(ports: Seq[Int]): AllowMagnet = new AllowMagnet {
      def apply(): String = allowPorts(ports)
    }

    implicit def fromHosts(hosts: Seq[String]): AllowMagnet = new AllowMagnet {
      def apply(): String = allowHosts(hosts)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit =
    println(Firewall.allow(Nil: Seq[Int]) + ", " + Firewall.allow(Seq.empty: Seq[String]))
}
