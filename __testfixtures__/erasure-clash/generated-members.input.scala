final case class Deadline(millis: Option[Long])
object Deadline {
  def apply(seconds: Option[String]): Deadline = new Deadline(seconds.map(_.toLong)) // error: erasure-clash
}

final case class Checked(values: List[Int])
object Checked {
  def apply(values: List[Int]): Checked = new Checked(values.sorted)
}

class Settings(var hosts: List[String]) {
  def hosts_=(ports: List[Int]): Unit = hosts = ports.map(_.toString) // error: erasure-clash
}

class Fence(val lengths: List[Int]) {
  def this(planks: List[String]) = this(planks.map(_.length)) // error: erasure-clash
}

object Syntax {
  implicit class Rich(val ids: List[Int])
  def Rich(names: List[String]): Rich = new Rich(names.map(_.length)) // error: erasure-clash
}
