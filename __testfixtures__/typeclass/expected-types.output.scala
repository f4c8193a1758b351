import scala.annotation.implicitNotFound
import scala.language.implicitConversions

sealed trait Shape
case object Dot extends Shape

final case class Key(text: String)
object Key {
  implicit def fromText(text: String): Key = Key(text)
}

final case class Total(value: Long) {
  /** Call it as `+(amount: Long)` or `+(text: String)`. */
  def +[A](input: A)(implicit instance: Total.CanPlus[A]): Total = instance(this, input)

  private def plusAmount(amount: Long): Total = Total(value + amount)
  private def plusText(text: String): Total = Total(value + text.toLong)
}

object Total extends (Long => Total) {
  override def toString: String = "Total"

  @implicitNotFound("+ takes Long or String, not ${A}")
  trait CanPlus[-A] {
    def apply(total: Total, input: A): Total
  }

  object CanPlus {
    implicit val forAmount: CanPlus[Long] = (total, amount) => total.plusAmount(amount)
    implicit val forText: CanPlus[String] = (total, text) => total.plusText(text)
    implicit val forInt: CanPlus[Int] = (total, amount) => total.plusAmount(amount.toLong)
  }
}

abstract class Measure[A <: Measure[A]] {
  /** Call it as `plus(other: A)` or `plus(text: String)`. */
  def plus[B](input: B)(implicit instance: Measure.CanPlus[A, B]): Int = instance(this, input)

  private def plusValue(other: A): Int = other.hashCode
  private def plusText(text: String): Int = text.length
  def more(measure: Measure[_]): Int = measure.plusText("a")
}

object Measure {
  @implicitNotFound("plus takes A or String, not ${B}")
  trait CanPlus[A <: Measure[A], B] {
    def apply(measure: Measure[A], input: B): Int
  }

  object CanPlus {
    implicit def forValue[A <: Measure[A], B <: A]: CanPlus[A, B] = (measure, other) => measure.plusValue(other)
    implicit def forText[A <: Measure[A], B <: String]: CanPlus[A, B] = (measure, text) => measure.plusText(text)
  }
}

object Show {
  /** Call it as `show(text: String)` or `show(left: Int, right: Int)`. */
  def show[A](input: A)(implicit instance: CanShow[A]): String = instance(input)

  private def showText(text: String): String = "text " + text
  private def showLeftAndRight(left: Int, right: Int): String = "pair " + (left * right)

  /** Call it as `count(shapes: Set[Shape])` or `count(from: Int, to: Int)`. */
  def count[A](input: A)(implicit instance: CanCount[A]): Int = instance(input)

  private def countShapes(shapes: Set[Shape]): Int = shapes.size
  private def countFromAndTo(from: Int, to: Int): Int = to - from

  /** Call it as `length(key: Key)` or `length(key: Key, extra: Int)`. */
  def length[A](input: A)(implicit instance: CanLength[A]): Int = instance(input)

  private def lengthKey(key: Key): Int = key.text.length
  private def lengthKeyAndExtra(key: Key, extra: Int): Int = key.text.length + extra

  /** Call it as `run(step: Option[Int => Int])` or `run(step: Int => Int, start: Int)`. */
  def run[A](input: A)(implicit instance: CanRun[A]): Int = instance(input)

  private def runStep(step: Option[Int => Int]): Int = step.fold(0)(_(1))
  private def runStepAndStart(step: Int => Int, start: Int): Int = step(start)

  /** Call it as `first(numbers: Array[Int])` or `first(words: List[String])`. */
  def first[A](input: A)(implicit instance: CanFirst[A]): Int = instance(input)

  private def firstNumbers(numbers: Array[Int]): Int = numbers.head
  private def firstWords(words: List[String]): Int = words.head.length

  /** Call it as `kind(number: Long)` or `kind(text: String)`. */
  def kind[A](input: A)(implicit instance: CanKind[A]): String = instance(input)

  private def kindNumber(number: Long): String = "long " + number
  private def kindText(text: String): String = "text " + text

  /** Call it as `tag(code: String)` or `tag(name: String, size: Int = 1, depth: Int = 2)`. */
  def tag[A](input: A)(implicit instance: CanTag[A]): String = instance(input)

  private def tagCode(code: String): String = "one " + code
  private def tagNameWithSizeAndDepth(name: String, size: Int, depth: Int = 2): String = s"many $name $size $depth"

  /** Call it as `code(number: Int)` or `code(text: String)`. */
  def code[A](input: A)(implicit instance: CanCode[A]): Int = instance(input)

  private def codeNumber(number: Int): Int = number
  private def codeText(text: String): Int = text.length

  /** Call it as `sort(value: Any)` or `sort(text: String)`. */
  def sort[A](input: A)(implicit instance: CanSort[A]): String = instance(input)

  private def sortAny(value: Any): String = if (value == null) "none" else "any"
  private def sortText(text: String): String = text

  /** Call it as `parse(text: String): Double` or `parse(flag: Boolean): String`. */
  def parse[A](input: A)(implicit instance: CanParse[A]): instance.Result = instance(input)

  private def parseText(text: String): Double = text.toDouble
  private def parseFlag(flag: Boolean): String = flag.toString

  @implicitNotFound("show takes String or (Int, Int), not ${A}")
  trait CanShow[-A] {
    def apply(input: A): String
  }

  object CanShow {
    implicit val forText: CanShow[String] = text => showText(text)
    implicit val forLeftAndRight: CanShow[(Int, Int)] = { case (left, right) => showLeftAndRight(left, right) }
  }

  @implicitNotFound("count takes Set[Shape] or (Int, Int), not ${A}")
  trait CanCount[-A] {
    def apply(input: A): Int
  }

  object CanCount {
    implicit val forShapes: CanCount[Set[Shape]] = shapes => countShapes(shapes)
    implicit val forFromAndTo: CanCount[(Int, Int)] = { case (from, to) => countFromAndTo(from, to) }
  }

  @implicitNotFound("length takes Key or (Key, Int), not ${A}")
  trait CanLength[-A] {
    def apply(input: A): Int
  }

  object CanLength {
    implicit val forKey: CanLength[Key] = key => lengthKey(key)
    implicit val forKeyAndExtra: CanLength[(Key, Int)] = { case (key, extra) => lengthKeyAndExtra(key, extra) }
  }

  @implicitNotFound("run takes Option[Int => Int] or (Int => Int, Int), not ${A}")
  trait CanRun[-A] {
    def apply(input: A): Int
  }

  object CanRun {
    implicit val forStep: CanRun[Option[Int => Int]] = step => runStep(step)
    implicit val forStepAndStart: CanRun[(Int => Int, Int)] = { case (step, start) => runStepAndStart(step, start) }
  }

  @implicitNotFound("first takes Array[Int] or List[String], not ${A}")
  trait CanFirst[-A] {
    def apply(input: A): Int
  }

  object CanFirst {
    implicit val forNumbers: CanFirst[Array[Int]] = numbers => firstNumbers(numbers)
    implicit val forWords: CanFirst[List[String]] = words => firstWords(words)
  }

  @implicitNotFound("kind takes Long or String, not ${A}")
  trait CanKind[-A] {
    def apply(input: A): String
  }

  object CanKind {
    implicit val forNumber: CanKind[Long] = number => kindNumber(number)
    implicit val forText: CanKind[String] = text => kindText(text)
    implicit val forInt: CanKind[Int] = number => kindNumber(number.toLong)
  }

  @implicitNotFound("tag takes String, (String, Int, Int) or (String, Int), not ${A}")
  trait CanTag[-A] {
    def apply(input: A): String
  }

  object CanTag {
    implicit val forCode: CanTag[String] = code => tagCode(code)

    implicit val forNameWithSizeAndDepth: CanTag[(String, Int, Int)] =
      { case (name, size, depth) => tagNameWithSizeAndDepth(name, size, depth) }

    implicit val forNameAndSize: CanTag[(String, Int)] = { case (name, size) => tagNameWithSizeAndDepth(name, size) }
  }

  @implicitNotFound("code takes Int or String, not ${A}")
  trait CanCode[-A] {
    def apply(input: A): Int
  }

  object CanCode {
    implicit val forNumber: CanCode[Int] = number => codeNumber(number)
    implicit val forText: CanCode[String] = text => codeText(text)
  }

  @implicitNotFound("sort takes Any or String, not ${A}")
  trait CanSort[A] {
    def apply(input: A): String
  }

  object CanSort {
    implicit def forAny[A <: Any]: CanSort[A] = value => sortAny(value)
    implicit def forText[A <: String]: CanSort[A] = text => sortText(text)
  }

  @implicitNotFound("parse takes String or Boolean, not ${A}")
  trait CanParse[-A] {
    type Result
    def apply(input: A): Result
  }

  object CanParse {
    implicit val forText: CanParse[String] { type Result = Double } = new CanParse[String] {
      type Result = Double
      def apply(text: String): Result = parseText(text)
    }

    implicit val forFlag: CanParse[Boolean] { type Result = String } = new CanParse[Boolean] {
      type Result = String
      def apply(flag: Boolean): Result = parseFlag(flag)
    }
  }
}

object Main {
  def cast[A](value: Any): A = value.asInstanceOf[A]
  def top[A: Ordering](items: List[A]): A = items.max
  def add(left: Int)(right: Int): Int = left + right

  def main(args: Array[String]): Unit = {
    println(Show.show(cast("a"): String) + ", " + Show.show(1, 1))
    println(s"${Show.count(List(Dot).toSet: Set[Shape])} ${Show.count(0, 1)} ${Show.length(Key("a"), 1)}")
    println(List("ab" -> 1).map { case (text, extra) => Show.length(text: Key, extra) }.sum)
    println(s"${Show.run(Some(n => n + 1): Option[Int => Int])} ${Show.run(add(1): (Int => Int), 2)} ${Show.run((_: Int) * 2, 2)} ${Show.length(Key("four"))}")
    var total = Total(0)
    total += 1
    println(s"${total.value} ${Show.first(Array(2))}")
    println(Show.kind(top(List(1L))))
    println(List("b") map (Show.kind(_)))
    println(Show.tag("a") + ", " + Show.tag("a", 5))
    val amount: BigDecimal = Show.parse("2")
    println(amount)
    val either: Either[Int, String] = Right("a")
    println(s"${"a".map(letter => Show.code(letter.toInt)).sum} ${Show.sort(either.fold(_ + 1, _.trim))}")
    println((Show kind "a").apply(0))
  }
}
