// scala: 3
// method: *
// prints: ab a2 a-3
// prints: List(1, 2) List(1, 3) 5 a!

object Syntax:
  extension (text: String)
    def add(suffix: String): String = text + suffix
    def add(count: Int): String = add(count.toString)
    def add(separator: Char, count: Int): String = s"$text$separator$count"

  extension [A](items: List[A]) def grow(more: Set[A]): List[A] = items ++ more
  extension [A](items: List[A]) def grow(more: Option[A]): List[A] = items ++ more

  extension (number: Long)
    def bump(by: Int): Long = number + by
    def bump(by: String): Long = number + by.length

  extension (letter: Char) def bump(mark: String): String = s"$letter$mark"

object Main:
  import Syntax.*

  def main(args: Array[String]): Unit =
    println(s"${"a".add("b")} ${"a".add(2)} ${"a".add('-', 3)}")
    println(s"${List(1).grow(Set(2))} ${List(1).grow(Option(3))} ${4L.bump("x")} ${'a'.bump("!")}")
