// scala: 2.12 2.13
// declines: is ambiguous; write its type

object Greeter {
  def hello(name: String, mark: String = "!"): String = name + mark
  def hello(name: String): String = name
  val greet = hello _
}
