trait Sink:
  def write(xs: List[Int]): String
  def write(xs: List[String])(using DummyImplicit): String
class Plain extends Sink:
  def write(xs: List[Int]): String = "ints"
  def write(xs: List[String])(using DummyImplicit): String = "strings"
trait Logged extends Sink:
  abstract override def write(xs: List[Int]): String = "L:" + super.write(xs)
  abstract override def write(xs: List[String])(using DummyImplicit): String = "L:" + super.write(xs)
object Main extends Plain with Logged:
  def main(a: Array[String]): Unit = println(write(List(1)) + " " + write(List("a")))
