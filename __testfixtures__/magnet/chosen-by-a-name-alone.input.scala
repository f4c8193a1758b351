// scala: 2.13 3
// cross
// prints: 0 ports, 0 hosts
object Firewall {
  def allow(ports: Seq[Int]): String = s"${ports.size} ports"
  def allow(hosts: Seq[String]): String = s"${hosts.size} hosts"
}

object Main {
  def main(args: Array[String]): Unit = println(Firewall.allow(ports = Nil) + ", " + Firewall.allow(hosts = Seq.empty))
}
