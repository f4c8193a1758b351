object Greeter {
  def hello(name: String, mark: String /* polite */): String = "long " + name + mark
  def hello(name: String): String = "short " + name

  def call(
      name: String,
      loud: Boolean = false,
      times: Int // at least once
  ): String = s"long $name $loud $times"
  def call(name: String, loud: Boolean): String = s"two $name $loud"
  def call(name: String): String = s"one $name"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Greeter.hello("Ann") + Greeter.hello("Bo", "?"))
    println(Greeter.call("Ann", times = 2))
    println(List("Cy").map(Greeter.hello).head)
  }
}
