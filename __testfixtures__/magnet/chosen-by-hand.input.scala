// cross
// method: *
// prints: 1 by hand, a by hand, 2x3 by hand
// prints: n10 4 n1 2
// prints: 2 8
// prints: List(1) 6
// prints: 3 wrapped

final case class Codec[A](name: String)

class Store {
  def put(number: Int)(implicit codec: Codec[Int]): String = s"$number ${codec.name}"
  def put(text: String)(implicit codec: Codec[String]): String = s"$text ${codec.name}"
  def put(width: Int, height: Int)(implicit codec: Codec[Long]): String = s"${width}x$height ${codec.name}"
}

object Step {
  def from(start: String)(by: Int = 10): String = start + by
  def from(start: Int)(by: Long = 3L): Long = start + by

  def area(side: Int): Int = side * side
  def area(width: Int, height: Int): Int = width / height
}

object Syntax {
  implicit class Wrapper(number: Int) {
    def tagged(text: String): String = s"$number $text"
    def tagged(flag: Boolean): String = s"$number $flag"
  }
}

object Main {
  import Syntax._

  def main(args: Array[String]): Unit = {
    val store = new Store
    val ratio: (Int, Int) => Int = Step.area
    val hand = "by hand"
    println(List(store.put(1)(Codec(hand)), store.put("a")(Codec(hand)), store.put(2, 3)(Codec(hand))).mkString(", "))
    println(s"${Step.from("n")()} ${Step.from(1)()} ${Step.from("n")(1)} ${Step.from(1)(by = 1L)}")
    println(s"${Step.area(height = 2, width = 4)} ${ratio(16, 2)}")
    println(s"${List(1).map(Step.area)} 6")
    println(3.tagged(text = "wrapped"))
  }
}
