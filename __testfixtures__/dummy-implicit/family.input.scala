// scala: 2.12 2.13
// prints: loud a
// prints: quiet
trait Sink {
  def write(codes: List[Int]): String
  def write(lines: List[String]): String
}
// file: Sinks.scala
class Plain extends Sink {
  def write(codes: List[Int]): String = codes.mkString
  def write(lines: List[String]): String = lines.mkString
}

object Main {
  def main(args: Array[String]): Unit = {
    val loud: Sink = new Plain {
      override def write(lines: List[String]): String = "loud " + super.write(lines)
    }
    val quiet: Sink = new Sink {
      def write(codes: List[Int]): String = "quiet"
      def write(lines: List[String]): String = ""
    }
    println(loud.write(List("a")))
    println(quiet.write(List(1)))
  }
}
