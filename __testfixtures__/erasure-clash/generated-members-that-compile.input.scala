import scala.annotation.varargs
import scala.beans.BeanProperty

trait HasPorts {
  def getPorts(): List[String]
  def setPorts(ports: List[String]): Unit
}

class Listener(@BeanProperty val hosts: List[String]) extends HasPorts {
  @BeanProperty var ports: List[String] = Nil
  def setHosts(addresses: List[Int]): Unit = println(addresses)

  @varargs def log[A](values: A*): Int = values.size
  def log(value: Any): Int = value.hashCode
  def log(codes: Array[Int]): Int = codes.length
}
