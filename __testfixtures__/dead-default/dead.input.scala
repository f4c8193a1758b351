object Greeter {
  def hello(name: String, mark: String = "!"): String = name + mark // warning: dead-default
  def hello(name: String): String = name

  def wave(name: String, times: Int = 2): String = name * times // warning: dead-default
  def wave(name: Any): String = name.toString

  def call(
      name: String,
      loud: Boolean = false,
      times: Int = 1 // warning: dead-default
  ): String = name
  def call(name: String, loud: Boolean): String = name
  def call(name: String): String = name

  def first[A](items: List[A], skip: Int = 0): A = items(skip) // warning: dead-default
  def first[B](items: List[B]): B = items.head
}

class Timer(seconds: Int = 5) { // warning: dead-default
  def this() = this(10)
}

class Door { def open(key: String): String = key }
class Gate extends Door {
  def open(key: String, wide: Boolean = true): String = key // warning: dead-default
}
