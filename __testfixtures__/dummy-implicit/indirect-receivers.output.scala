object Syntax {
  implicit class Rows(val title: String) {
    def row(numbers: List[Int]): Vector[String] = numbers.map(title + _).toVector
    def row(words: List[String])(implicit dummy: DummyImplicit): Vector[String] = words.map(title + _).toVector
  }
}

object Table {
  def apply(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def apply(words: List[String])(implicit dummy: DummyImplicit): Vector[String] = words.toVector
}

case class Sheet(width: Int, height: Int) {
  def line(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def line(words: List[String])(implicit dummy: DummyImplicit): Vector[String] = words.toVector
}
// file: Main.scala
import Syntax._

object Main {
  def main(args: Array[String]): Unit = {
    val table = Table
    val converted = "".row(List("a")).apply(0)
    val aliased = table(List("b")).apply(0)
    val tupled = Sheet.tupled((1, 2)).line(List("c")).apply(0)
    println(s"$converted $aliased $tupled")
  }
}
