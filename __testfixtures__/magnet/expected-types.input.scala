// cross
// method: *
// prints: text a, pair 1
// prints: 1 1 2
// prints: 3
// prints: 2 3 4 4
// prints: 1 2
// prints: long 1
// prints: List(text b)
// prints: one a, many a 5 2
// prints: 2.0
// prints: 97 any
// prints: t

import scala.language.implicitConversions

sealed trait Shape
case object Dot extends Shape

final case class Key(text: String)
object Key {
  implicit def fromText(text: String): Key = Key(text)
}

final case class Total(value: Long) {
  def +(amount: Long): Total = Total(value + amount)
  def +(text: String): Total = Total(value + text.toLong)
}

abstract class Measure[A <: Measure[A]] {
  def plus(other: A): Int = other.hashCode
  def plus(text: String): Int = text.length
  def more(measure: Measure[_]): Int = measure.plus("a")
}

object Show {
  def show(text: String): String = "text " + text
  def show(left: Int, right: Int): String = "pair " + (left * right)

  def count(shapes: Set[Shape]): Int = shapes.size
  def count(from: Int, to: Int): Int = to - from

  def length(key: Key): Int = key.text.length
  def length(key: Key, extra: Int): Int = key.text.length + extra

  def run(step: Option[Int => Int]): Int = step.fold(0)(_(1))
  def run(step: Int => Int, start: Int): Int = step(start)

  def first(numbers: List[Int]): Int = first[Int](numbers) + 0
  def first[A](items: List[A]): A = items.head

  def kind(number: Long): String = "long " + number
  def kind(text: String): String = "text " + text

  def tag(code: String): String = "one " + code
  def tag(name: String, size: Int = 1, depth: Int = 2): String = s"many $name $size $depth"

  def code(number: Int): Int = number
  def code(text: String): Int = text.length

  def sort(value: Any): String = if (value == null) "none" else "any"
  def sort(text: String): String = text

  def parse(text: String): Double = text.toDouble
  def parse(flag: Boolean): String = flag.toString
}

object Main {
  def cast[A](value: Any): A = value.asInstanceOf[A]
  def top[A: Ordering](items: List[A]): A = items.max
  def add(left: Int)(right: Int): Int = left + right

  def main(args: Array[String]): Unit = {
    println(Show.show(cast("a")) + ", " + Show.show(1, 1))
    println(s"${Show.count(List(Dot).toSet)} ${Show.count(0, 1)} ${Show.length(Key("a"), 1)}")
    println(List("ab" -> 1).map { case (text, extra) => Show.length(text, extra) }.sum)
    println(s"${Show.run(Some(n => n + 1))} ${Show.run(add(1), 2)} ${Show.run(_ * 2, 2)} ${Show.length(Key("four"))}")
    var total = Total(0)
    total += 1
    println(s"${total.value} ${Show.first(List(2))}")
    println(Show.kind(top(List(1L))))
    println(List("b") map Show.kind)
    println(Show.tag("a") + ", " + Show.tag("a", 5))
    val amount: BigDecimal = Show.parse("2")
    println(amount)
    val either: Either[Int, String] = Right("a")
    println(s"${"a".map(letter => Show.code(letter)).sum} ${Show.sort(either.fold(_ + 1, _.trim))}")
    println((Show kind "a")(0))
  }
}
