import scala.annotation.tailrec

class Box(val label: String) {
  def +(other: Any, gap: String = ""): String = label + gap + other
  def +(other: Box): String = this.+(other, gap = "|")
  def +(other: Box, gap: String): String = label + gap + other.label

  def best(any: Any, count: Int = 0): String = s"$any $count"
  def best[A: Ordering](items: List[A])(more: A*): String = best[A](items, count = 1)(more: _*)
  def best[A: Ordering](items: List[A], count: Int)(more: A*): String = (items ++ more).sorted.take(count).mkString
  def best(count: Long)(implicit unit: String): String = this.best(count, best = 2)
  def best(count: Long, best: Int)(implicit unit: String): String = s"$count $best $unit"

  def depth(any: Any, from: Int = 0): Int = from + any.hashCode
  final def depth(steps: Long): Int = depth(steps, from = 0)
  @tailrec final def depth(steps: Long, from: Int): Int = if (steps == 0) from else depth(steps - 1, from = 0)

  def hide(any: Any, mask: Char = '*'): String = s"$any$mask" + hide(1)
  private def hide(code: Int): String = hide(code, mask = '#', twice = false)
  private def hide(code: Int, mask: Char, twice: Boolean): String = s"$code$mask$twice"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Box("a") + new Box("b"))
    println(new Box("a").best(List(3, 2))(1))
    println({ implicit val unit: String = "m"; new Box("a").best(5L) })
    println(new Box("a").depth(100000L))
    println(new Box("a").hide("x"))
  }
}
