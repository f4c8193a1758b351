// scala: 2.12 2.13
// declines: the call at Code.scala:4 would be ambiguous

object Greeter {
  def hello(name: String, mark: String = "!"): String = name + mark
  def hello(name: String): String = name
  val greet = hello _
}
