// method: *
// declines: the call at Code.scala:19 names the argument `height`
// declines: the call at Code.scala:14 could reach the override instead of `super`
// declines: `make(size: Int)` at Code.scala:13 narrows the result

object Dial {
  def area(side: Int): Int = side * side
  def area(width: Int, height: Int): Int = width * height
}

class Factory {
  def make(size: Int): Seq[Int] = Seq(size)
  def make(name: String): Seq[Int] = Seq(name.length)
  def log(code: Int): Unit = println(code)
  def log(text: String): Unit = println(text)
}
class ListFactory extends Factory {
  override def make(size: Int): List[Int] = List(size)
  override def log(code: Int): Unit = super.log(library.lookUp(code))
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Dial.area(height = args.length, width = args.size))
  }
}
