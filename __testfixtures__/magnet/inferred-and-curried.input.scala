// cross
// method: *
// prints: 3 A
// prints: 3 ab
// prints: 6 a!

class Folder {
  def squash(numbers: List[Int], limit: Int = 9) = library.Remote.same(numbers.take(limit)).sum
  def squash(words: List[String], limit: Int = 9) = library.Remote.same(words.take(limit)).mkString
}

object Lists {
  def join(number: Int)(other: Int): Int = number + other
  def join(text: String)(other: String): String = text + other

  def fold[A](items: List[A])(step: (A, A) => A): A = items.reduce(step)
  def fold[A](maybe: Option[A])(step: (A, A) => A): A = step(maybe.get, maybe.get)
}

object Main {
  def main(args: Array[String]): Unit = {
    println(s"${new Folder().squash(List(1, 2)).abs} ${new Folder().squash(List("a", "b"), 1).toUpperCase}")
    println(s"${Lists.join(1)(2)} ${Lists.join("a")("b")}")
    println(s"${Lists.fold(List(1, 2, 3))(_ + _)} ${Lists.fold(Some("a"))((one, _) => one + "!")}")
  }
}
