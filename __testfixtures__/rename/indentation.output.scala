trait Report:
  def line(x: Int, y: Int): String
  extension (self: Int) def less(other: Int): Int

given plain: Report with
  def line(x: Int, y: Int): String =
    val mapped =
      if x > 0 then
        List(10).map: localX =>
          localX + x
      else List(y)
    val matched = Option.empty[Int] match
      case Some(x) => x
      case None    => y
    val nested =
      val localX =
        2
      end localX
      localX + x
    val loop =
      for
        localY <- List(x)
        z = localY + y
      yield z + localY
    s"$mapped $matched $nested $loop $x"
  end line

  extension (self: Int) def less(other: Int): Int = other - self

object Main:
  def main(args: Array[String]): Unit =
    println(plain.line(x = 1, y = 2))
    println(3.less(10))
