// cross
// prints: ints 3a bflags true
// prints: plain a
// prints: text a 1
// prints: flag true 2 0

object Sum {
  def of(numbers: List[Int], start: Int = 0): String = s"ints ${numbers.sum + start}"
  def of(words: List[String], gap: String = " "): String = words.mkString(gap)
  def of(flags: List[Boolean], all: Boolean = true): String = s"flags ${flags.contains(all)}"

  def show(text: String, width: Int = 1): String = s"text $text $width"
  def show(flag: Boolean, width: Int = 2, fill: Int = 0): String = s"flag $flag $width $fill"
  def show(any: CharSequence): String = s"plain $any"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Sum.of(List(1, 2)) + Sum.of(List("a", "b")) + Sum.of(List(true)))
    println(Sum.show("a"))
    println(Sum.show(text = "a"))
    println(Sum.show(true))
  }
}
