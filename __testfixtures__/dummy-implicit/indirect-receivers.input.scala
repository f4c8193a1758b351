// scala: 2.13
// prints: a b c
object Syntax {
  implicit class Rows(val title: String) {
    def row(numbers: List[Int]): Vector[String] = numbers.map(title + _).toVector
    def row(words: List[String]): Vector[String] = words.map(title + _).toVector
  }
}

object Table {
  def apply(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def apply(words: List[String]): Vector[String] = words.toVector
}

case class Sheet(width: Int, height: Int) {
  def line(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def line(words: List[String]): Vector[String] = words.toVector
}
// file: Main.scala
import Syntax._

object Main {
  def main(args: Array[String]): Unit = {
    val table = Table
    val converted = "".row(List("a"))(0)
    val aliased = table(List("b"))(0)
    val tupled = Sheet.tupled((1, 2)).line(List("c"))(0)
    println(s"$converted $aliased $tupled")
  }
}
