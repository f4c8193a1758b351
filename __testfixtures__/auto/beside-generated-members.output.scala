import scala.annotation.targetName
import scala.beans.BeanProperty

class Scanner:
  def read(codes: List[Int]): String = "codes"

class Checkout(scanner: Scanner):
  export scanner.read
  @targetName("readLabels")
  def read(labels: List[String]): String = "labels"

  @BeanProperty var tags: List[String] = Nil
  @targetName("setTagsCodes")
  def setTags(codes: List[Int]): Unit = tags = codes.map(_.toString)

object Main:
  def main(args: Array[String]): Unit =
    val checkout = Checkout(Scanner())
    println(checkout.read(List(1)) + " " + checkout.read(List("a")))
