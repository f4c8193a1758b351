// cross
// prints: a|b
// prints: 1
// prints: 5 2 m
// prints: 0
// prints: x*1#false

import scala.annotation.tailrec

class Box(val label: String) {
  def +(other: Any, gap: String = ""): String = label + gap + other
  def +(other: Box, gap: String = "|"): String = label + gap + other.label

  def best(any: Any, count: Int = 0): String = s"$any $count"
  def best[A: Ordering](items: List[A], count: Int = 1)(more: A*): String = (items ++ more).sorted.take(count).mkString
  def best(count: Long, best: Int = 2)(implicit unit: String): String = s"$count $best $unit"

  def depth(any: Any, from: Int = 0): Int = from + any.hashCode
  @tailrec final def depth(steps: Long, from: Int = 0): Int = if (steps == 0) from else depth(steps - 1)

  def hide(any: Any, mask: Char = '*'): String = s"$any$mask" + hide(1)
  private def hide(code: Int, mask: Char = '#', twice: Boolean = false): String = s"$code$mask$twice"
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
