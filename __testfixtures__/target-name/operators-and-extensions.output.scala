import scala.annotation.*

class Bag(val size: Int):
  def ++(xs: List[Int]): Bag = Bag(size + xs.sum)
  @targetName("concatStringList")
  def ++(xs: List[String]): Bag = Bag(size + xs.size)

extension (counts: List[Int]) def summary: String = counts.sum.toString

extension (words: List[String]) @targetName("summaryWords") def summary: String = words.mkString

extension (flags: List[Boolean])
  @targetName("summaryFlags")
  def summary: String = flags.mkString

object Main:
  def main(args: Array[String]): Unit =
    println(s"${List(1, 2).summary} ${List("a", "b").summary} ${(Bag(1) ++ List("a")).size}")
