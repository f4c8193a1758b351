// prints: flag true!
// prints: 007
// prints: 07

object Pad {
  def pad(any: Any, width: Int = 1) = any.toString.take(width)
  def pad(flag: Boolean, mark: String = "!") = "flag " + flag + mark
  def pad(numbers: List[Int], width: Int = 3) = numbers.map { number =>
    library.Remote.same(number.toString.reverse.padTo(width, '0').reverse)
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Pad.pad(true))
    println(Pad.pad(List(7)).head)
    println(Pad.pad(List(7), width = 2).head)
  }
}
