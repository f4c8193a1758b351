// scala: 3
// rule: reordered-override
// prints: List(11) 2 3 List(4) 1
// prints: 7
trait Report:
  def line(x: Int, y: Int): String
  extension (self: Int) def less(other: Int): Int

given plain: Report with
  def line(y: Int, x: Int): String =
    val mapped =
      if y > 0 then
        List(10).map: x =>
          x + y
      else List(x)
    val matched = Option.empty[Int] match
      case Some(x) => x
      case None    => x
    val nested =
      val x =
        2
      end x
      x + y
    val loop =
      for
        y <- List(y)
        z = y + x
      yield z + y
    s"$mapped $matched $nested $loop $y"
  end line

  extension (other: Int) def less(self: Int): Int = self - other

object Main:
  def main(args: Array[String]): Unit =
    println(plain.line(y = 1, x = 2))
    println(3.less(10))
