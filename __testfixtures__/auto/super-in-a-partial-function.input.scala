// scala: 3
// prints: ints strings
class Out:
  def write(xs: List[Int]): String = "ints"
  def write(xs: List[String]): String = "strings"

object Main extends Out:
  def main(args: Array[String]): Unit =
    val both = Option(1).collect { case n => super.write(List(n)) + " " + super.write(List("a")) }
    both.foreach(println)
