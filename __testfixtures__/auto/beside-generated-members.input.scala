// scala: 3
// prints: codes labels
import scala.beans.BeanProperty

class Scanner:
  def read(codes: List[Int]): String = "codes"

class Checkout(scanner: Scanner):
  export scanner.read
  def read(labels: List[String]): String = "labels"

  @BeanProperty var tags: List[String] = Nil
  def setTags(codes: List[Int]): Unit = tags = codes.map(_.toString)

object Main:
  def main(args: Array[String]): Unit =
    val checkout = Checkout(Scanner())
    println(checkout.read(List(1)) + " " + checkout.read(List("a")))
