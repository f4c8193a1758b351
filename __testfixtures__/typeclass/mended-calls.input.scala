// cross
// method: *
// prints: text null, text a, text b
// prints: number 3, number 4, number 5
// prints: List(text c)
// prints: 3 6 2
// prints: # 1
// prints: 0
// prints: 7 0

import scala.annotation.tailrec

object Show {
  def show(text: String): String = "text " + text
  def show(number: Long): String = "number " + number

  def area(side: Int): Long = side.toLong
  def area(width: Long, height: Long): Long = width * height

  def row(numbers: List[Int]): Vector[String] = numbers.map(_ => "#").toVector
  def row(words: List[String]): Vector[String] = words.toVector

  def run(step: Int => Int, times: Int): Int = step(times)
  def run(ids: Set[Int]): Int = ids.size

  @tailrec
  def down(steps: Int): Int = if (steps == 0) 0 else down(steps - 1)
  def down(steps: String): Int = down(steps.length)
}

object Main {
  def main(args: Array[String]): Unit = {
    val four = 4
    val five: Short = 5
    println(List(Show.show(null), Show.show(text = "a"), Show.show(Option("b").getOrElse(""))).mkString(", "))
    println(List(Show.show(3), Show.show(four), Show.show(five)).mkString(", "))
    println(List("c").map(Show.show))
    println(s"${Show.area(3)} ${Show.area(2, 3)} ${Show.area(width = 1L, height = 2L)}")
    println(Show.row(List(1))(0) + " " + Show.row(List("1"))(0))
    println(Show.down(1000000) + Show.down("ab"))
    println(s"${Show.run(_ + 1, 6)} ${Show.run(Set.empty[Int])}")
  }
}
