// scala: 3
// prints: L:ints L:strings
trait Sink:
  def write(xs: List[Int]): String
  def write(xs: List[String]): String
class Plain extends Sink:
  def write(xs: List[Int]): String = "ints"
  def write(xs: List[String]): String = "strings"
trait Logged extends Sink:
  abstract override def write(xs: List[Int]): String = "L:" + super.write(xs)
  abstract override def write(xs: List[String]): String = "L:" + super.write(xs)
object Main extends Plain with Logged:
  def main(a: Array[String]): Unit = println(write(List(1)) + " " + write(List("a")))
