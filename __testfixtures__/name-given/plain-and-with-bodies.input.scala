// scala: 3
// prints: codes names pairs

trait Show[A]:
  def show: String

object Show:
  given Show[List[Int]] with
    def show = "codes"

  given Show[List[String]] with
    def show = "names"
  end given

  given Show[List[(Long, Char)]] with
    def show = "pairs"

object Main:
  def main(args: Array[String]): Unit =
    val shown = List(summon[Show[List[Int]]], summon[Show[List[String]]], summon[Show[List[(Long, Char)]]])
    println(shown.map(_.show).mkString(" "))
