import scala.beans.{BeanProperty, BooleanBeanProperty}

class Listener(@BeanProperty var hosts: List[String]) {
  @BeanProperty var ports = List("80")
  @BooleanBeanProperty var open: Boolean = false

  def setHosts(addresses: List[Int]): Unit = hosts = addresses.map(_.toString) // error: erasure-clash
  def setPorts(numbers: List[Int]): Unit = ports = numbers.map(_.toString) // error: erasure-clash
  def setOpen(text: String): Unit = open = text.nonEmpty
}

class Secure extends Listener(Nil) {
  def setOpen(flags: List[Boolean]): Unit = open = flags.nonEmpty
}
