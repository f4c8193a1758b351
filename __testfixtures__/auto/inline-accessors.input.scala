// scala: 3
// prints: ints strings
object Out:
  private def write(xs: List[Int]): String = "ints"
  private def write(xs: List[String]): String = "strings"
  inline def go = write(List(1)) + " " + write(List("a"))
object Main:
  def main(a: Array[String]): Unit = println(Out.go)
