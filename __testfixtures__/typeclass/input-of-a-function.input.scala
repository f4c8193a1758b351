// scala: 2.12 2.13
// method: sink
// declines: Scala 2 would infer `Nothing` for `A`

object Sinks {
  def sink[A](write: A => Unit): List[A] => Unit = _.foreach(write)
  def sink(name: String): List[String] => Unit = lines => println(name + lines)
}
