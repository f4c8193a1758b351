// scala: 2.12 2.13
// prints: 3 ab

import scala.collection.mutable.Seq

object Main {
  def join(codes: List[Int])(more: String*): String = (codes.sum + more.size).toString
  def join(words: List[String])(more: String*): String = (words ++ more).mkString

  def main(args: Array[String]): Unit = println(Seq(join(List(1, 2))(), join(List("a"))("b")).mkString(" "))
}
