// scala: 3
// prints: 3 b
extension (counts: List[Int]) def summary: String = counts.sum.toString

extension (words: List[String])
  def summary: String = words.mkString
  def longest: String = words.maxBy(_.length)

object Main:
  def main(args: Array[String]): Unit = println(s"${List(1, 2).summary} ${List("a", "b").summary(1)}")
