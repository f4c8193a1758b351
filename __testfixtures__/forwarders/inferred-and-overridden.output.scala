class Reader {
  def fields(any: Any, count: Int = 0): Any = (any, count)
  def fields(line: String) = fieldsLine(line, count = 1)
  def fields(line: String, count: Int) = fieldsLine(line, count)
  protected def fieldsLine(line: String, count: Int) = library.Remote.same(line.split(",").toList.take(count))
}

class Skipper extends Reader {
  override def fields(line: String, count: Int) = fieldsLine(line, count)
  override protected def fieldsLine(line: String, count: Int) = library.Remote.same(line.split(",").toList.drop(count))
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Reader().fields("a,b"))
    println((new Skipper: Reader).fields("a,b"))
  }
}
