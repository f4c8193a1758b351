import scala.annotation.varargs

class Log {
  @varargs def all(lines: List[String]*): Int = lines.size
  def all(codes: Array[List[Int]]): Int = codes.length // error: erasure-clash
}
