// file: Out.scala
package p
class Out:
  protected def write(xs: List[Int]): String = "ints"
  protected def write(xs: List[String])(using DummyImplicit): String = "strings"
// file: Main.scala
class Sub extends p.Out:
  class In { def go = write(List(1)) + " " + write(List("a")) }
object Main extends Sub:
  def main(a: Array[String]): Unit = println(In().go)
