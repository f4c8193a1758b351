// cross
// prints: 1 a onea many1
class Base {
  def add(codes: List[Int]): String = codes.mkString
}

class Heir extends Base {
  def add(names: List[String]): String = names.mkString
}

trait Handler[A] {
  def handle(event: A): String
}

class Logger extends Handler[String] {
  def handle[B](event: B): String = s"many$event"
  def handle(event: String): String = s"one$event"
}

object Main {
  def main(args: Array[String]): Unit = {
    val (heir, logger) = (new Heir, new Logger)
    println(s"${heir.add(List(1))} ${heir.add(List("a"))} ${logger.handle("a")} ${logger.handle(1)}")
  }
}
