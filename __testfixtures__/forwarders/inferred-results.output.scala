object Pad {
  def pad(any: Any, width: Int = 1) = any.toString.take(width)
  def pad(flag: Boolean): String = pad(flag, mark = "!")
  def pad(flag: Boolean, mark: String) = "flag " + flag + mark
  def pad(numbers: List[Int]) = padNumbers(numbers, width = 3)
  def pad(numbers: List[Int], width: Int) = padNumbers(numbers, width)
  private def padNumbers(numbers: List[Int], width: Int) = numbers.map { number =>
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
