// scala: 3
// method: *
// declines: takes `body` as a context function
// declines: may pass a type with a wildcard
// declines: has a receiver that is no stable value
// declines: several arguments become one tuple
// declines: all of the overloads are deprecated
// declines: would reach `tag(code: String)` instead of `tag(name: String, size: Int)`
// declines: may implement a method of `library.Settings`
// declines: `Double` has a `*` of its own
// declines: would be preferred for its plain result
// declines: would compete with the merged method
// declines: `sizeOf(items: Set[?])` needs a written result type

object Scope:
  def within(body: Int ?=> String): String = body(using 1)
  def within(from: Int, to: Int): String = (to - from).toString

  def load[A](kind: Class[A]): String = kind.getName
  def load[A](kind: Class[A], depth: Int): String = kind.getName * depth

  def tag(code: String): String = code
  def tag(name: String, size: Int = 1): String = name * size

class Flow[+A]:
  def join[B >: A](middle: B): List[B] = List(middle)
  def join[B >: A](start: B, end: B): List[B] = List(start, end)

object Legacy:
  @deprecated("Use Scope", "2.0") def open(code: Int): Int = code
  @deprecated("Use Scope", "2.0") def open(path: String): Int = path.length

class Outer:
  object Inner:
    def put(code: Int): Int = code
    def put(text: String): Int = text.length

class CachedSettings(settings: library.Settings) extends library.Settings:
  def get(code: Int): String = settings.get(code)
  def get(path: String): String = settings.get(path)

implicit class Scaling(factor: Double):
  def *(sizes: List[Double]): Double = factor * sizes.sum
  def *(text: String): Double = factor * text.length

class Reader:
  def read(): Int = 0
  def read(code: Int)(by: Int): Int = code * by
  def read(text: String)(suffix: String): String = text + suffix

  def find[A: scala.reflect.ClassTag]: A = ???
  def find[A](items: List[A]): A = items.head
  def find[A](item: Option[A]): A = item.get

  def sizeOf(items: Set[?]) = items.reduce((first, _) => first)
  def sizeOf(text: String) = text.length

object Main:
  def outer = Outer()
  def run(kind: Class[?]): Unit =
    println(Scope.load(kind, 2) + Scope.tag(name = "a") + outer.Inner.put(1))
