// scala: 3
// prints: T:C:ints C:strings
class Out:
  def write(xs: List[Int]): String = "ints"
  def write(xs: List[String]): String = "strings"

class Counted extends Out:
  override def write(xs: List[Int]): String = "C:" + super.write(xs)
  override def write(xs: List[String]): String = "C:" + super.write(xs)

trait Timed extends Out:
  override def write(xs: List[Int]): String = "T:" + super.write(xs)

object Main extends Counted with Timed:
  def main(args: Array[String]): Unit = println(write(List(1)) + " " + write(List("a")))
