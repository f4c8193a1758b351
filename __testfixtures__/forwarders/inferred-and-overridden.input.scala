// scala: 2.13 3
// prints: List(a)
// prints: List(b)

class Reader {
  def fields(any: Any, count: Int = 0): Any = (any, count)
  def fields(line: String, count: Int = 1) = library.Remote.same(line.split(",").toList.take(count))
}

class Skipper extends Reader {
  override def fields(line: String, count: Int) = library.Remote.same(line.split(",").toList.drop(count))
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Reader().fields("a,b"))
    println((new Skipper: Reader).fields("a,b"))
  }
}
