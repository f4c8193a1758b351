import scala.annotation.implicitNotFound

object Firewall {
  /** Call it as `allow(ports: Seq[Int])` or `allow(hosts: Seq[String])`. */
  def allow[A](input: A)(implicit instance: CanAllow[A]): String = instance(input)

  private def allowPorts(ports: Seq[Int]): String = s"${ports.size} ports"
  private def allowHosts(hosts: Seq[String]): String = s"${hosts.size} hosts"

  @implicitNotFound("allow takes Seq[Int] or Seq[String], not ${A}")
  trait CanAllow[-A] {
    def apply(input: A): String
  }

  object CanAllow {
    implicit val forPorts: CanAllow[Seq[Int]] = ports => allowPorts(ports)
    implicit val forHosts: CanAllow[Seq[String]] = hosts => allowHosts(hosts)
  }
}

object Main {
  def main(args: Array[String]): Unit =
    println(Firewall.allow(Nil: Seq[Int]) + ", " + Firewall.allow(Seq.empty: Seq[String]))
}
