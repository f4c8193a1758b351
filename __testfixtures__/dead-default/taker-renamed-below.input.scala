class Meter {
  def read(unit: Int): String = "short"
  def read(unit: Int, digits: Int = 2): String = "long"
}
class Dial extends Meter { override def read(scale: Int): String = "dial" }

object Main {
  def main(args: Array[String]): Unit = {
    println(new Dial().read(unit = 1))
  }
}
