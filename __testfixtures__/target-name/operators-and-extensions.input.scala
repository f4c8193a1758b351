// scala: 3
// prints: 3 ab 2
import scala.annotation.*

class Bag(val size: Int):
  def ++(xs: List[Int]): Bag = Bag(size + xs.sum)
  def ++(xs: List[String]): Bag = Bag(size + xs.size)

extension (counts: List[Int]) def summary: String = counts.sum.toString

extension (words: List[String]) def summary: String = words.mkString

extension (flags: List[Boolean])
  def summary: String = flags.mkString

object Main:
  def main(args: Array[String]): Unit =
    println(s"${List(1, 2).summary} ${List("a", "b").summary} ${(Bag(1) ++ List("a")).size}")
