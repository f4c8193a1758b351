class Out:
  def write(xs: List[Int]): String = "ints"
  def write(xs: List[String])(using DummyImplicit): String = "strings"
class Logged extends Out:
  class In { def go = Logged.super.write(List(1)) + " " + Logged.super.write(List("a")) }
object Main extends Logged:
  def main(a: Array[String]): Unit = println(In().go)
