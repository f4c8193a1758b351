import scala.annotation.implicitNotFound
import scala.language.implicitConversions

sealed trait Shape
case object Dot extends Shape

final case class Key(text: String)
object Key {
  implicit def fromText(text: String): Key = Key(text)
}

final case class Total(value: Long) {
  /** Takes a `Long` or a `String`. */
  def +[A](input: A)(implicit instance: Total.CanPlus[A]): Total = instance(this, input)

  private def plusAmount(amount: Long): Total = Total(value + amount)
  private def plusText(text: String): Total = Total(value + text.toLong)
}

object Total {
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
  /** Takes an `A` or a `String`. */
  def plus[B](input: B)(implicit instance: CanPlus[B]): Int = instance(input)

  private def plusOther(other: A): Int = other.hashCode
  private def plusText(text: String): Int = text.length

  @implicitNotFound("plus takes A or String, not ${B}")
  trait CanPlus[B] {
    def apply(input: B): Int
  }

  object CanPlus {
    implicit def forOther[B <: A]: CanPlus[B] = other => plusOther(other)
    implicit def forText[B <: String]: CanPlus[B] = text => plusText(text)
  }
  def more(measure: Measure[_]): Int = measure.plus("a")
}

object Show {
  /** Takes a `String` or an `(Int, Int)`. */
  def show[A](input: A)(implicit instance: CanShow[A]): String = instance(input)

  private def showText(text: String): String = "text " + text
  private def showLeftAndRight(left: Int, right: Int): String = "pair " + (left * right)

  @implicitNotFound("show takes String or (Int, Int), not ${A}")
  trait CanShow[-A] {
    def apply(input: A): String
  }

  object CanShow {
    implicit val forText: CanShow[String] = text => showText(text)
    implicit val forLeftAndRight: CanShow[(Int, Int)] = args => showLeftAndRight(args._1, args._2)
  }

  /** Takes a `Set[Shape]` or an `(Int, Int)`. */
  def count[A](input: A)(implicit instance: CanCount[A]): Int = instance(input)

  private def countShapeSet(shapes: Set[Shape]): Int = shapes.size
  private def countIntInt(from: Int, to: Int): Int = to - from

  @implicitNotFound("count takes Set[Shape] or (Int, Int), not ${A}")
  trait CanCount[-A] {
    def apply(input: A): Int
  }

  object CanCount {
    implicit val forShapeSet: CanCount[Set[Shape]] = shapes => countShapeSet(shapes)
    implicit val forIntInt: CanCount[(Int, Int)] = args => countIntInt(args._1, args._2)
  }

  /** Takes a `Key` or a `(Key, Int)`. */
  def length[A](input: A)(implicit instance: CanLength[A]): Int = instance(input)

  private def lengthKey(key: Key): Int = key.text.length
  private def lengthExtra(key: Key, extra: Int): Int = key.text.length + extra

  @implicitNotFound("length takes Key or (Key, Int), not ${A}")
  trait CanLength[-A] {
    def apply(input: A): Int
  }

  object CanLength {
    implicit val forKey: CanLength[Key] = key => lengthKey(key)
    implicit val forExtra: CanLength[(Key, Int)] = args => lengthExtra(args._1, args._2)
  }

  /** Takes an `Option[Int => Int]` or an `(Int => Int, Int)`. */
  def run[A](input: A)(implicit instance: CanRun[A]): Int = instance(input)

  private def runStep(step: Option[Int => Int]): Int = step.fold(0)(_(1))
  private def runStepAndStart(step: Int => Int, start: Int): Int = step(start)

  @implicitNotFound("run takes Option[Int => Int] or (Int => Int, Int), not ${A}")
  trait CanRun[-A] {
    def apply(input: A): Int
  }

  object CanRun {
    implicit val forStep: CanRun[Option[Int => Int]] = step => runStep(step)
    implicit val forStepAndStart: CanRun[(Int => Int, Int)] = args => runStepAndStart(args._1, args._2)
  }

  /** Takes an `Array[Int]` or a `List[String]`. */
  def first[A](input: A)(implicit instance: CanFirst[A]): Int = instance(input)

  private def firstNumbers(numbers: Array[Int]): Int = numbers.head
  private def firstWords(words: List[String]): Int = words.head.length

  @implicitNotFound("first takes Array[Int] or List[String], not ${A}")
  trait CanFirst[-A] {
    def apply(input: A): Int
  }

  object CanFirst {
    implicit val forNumbers: CanFirst[Array[Int]] = numbers => firstNumbers(numbers)
    implicit val forWords: CanFirst[List[String]] = words => firstWords(words)
  }

  /** Takes a `Long` or a `String`. */
  def kind[A](input: A)(implicit instance: CanKind[A]): String = instance(input)

  private def kindNumber(number: Long): String = "long " + number
  private def kindText(text: String): String = "text " + text

  @implicitNotFound("kind takes Long or String, not ${A}")
  trait CanKind[-A] {
    def apply(input: A): String
  }

  object CanKind {
    implicit val forNumber: CanKind[Long] = number => kindNumber(number)
    implicit val forText: CanKind[String] = text => kindText(text)
  }

  /** Takes a `String`, a `(String, Int, Int)` or a `(String, Int)`. */
  def tag[A](input: A)(implicit instance: CanTag[A]): String = instance(input)

  private def tagCode(code: String): String = "one " + code
  private def tagNameAndSizeAndDepth(name: String, size: Int, depth: Int = 2): String = s"many $name $size $depth"

  @implicitNotFound("tag takes String, (String, Int, Int) or (String, Int), not ${A}")
  trait CanTag[-A] {
    def apply(input: A): String
  }

  object CanTag {
    implicit val forCode: CanTag[String] = code => tagCode(code)

    implicit val forNameAndSizeAndDepth: CanTag[(String, Int, Int)] =
      args => tagNameAndSizeAndDepth(args._1, args._2, args._3)

    implicit val forNameAndSize: CanTag[(String, Int)] = args => tagNameAndSizeAndDepth(args._1, args._2)
  }

  /** Takes an `Int` or a `String`. */
  def code[A](input: A)(implicit instance: CanCode[A]): Int = instance(input)

  private def codeNumber(number: Int): Int = number
  private def codeText(text: String): Int = text.length

  @implicitNotFound("code takes Int or String, not ${A}")
  trait CanCode[-A] {
    def apply(input: A): Int
  }

  object CanCode {
    implicit val forNumber: CanCode[Int] = number => codeNumber(number)
    implicit val forText: CanCode[String] = text => codeText(text)
  }

  /** Takes an `Any` or a `String`. */
  def sort[A](input: A)(implicit instance: CanSort[A]): String = instance(input)

  private def sortValue(value: Any): String = if (value == null) "none" else "any"
  private def sortText(text: String): String = text

  @implicitNotFound("sort takes Any or String, not ${A}")
  trait CanSort[A] {
    def apply(input: A): String
  }

  object CanSort {
    implicit def forValue[A <: Any]: CanSort[A] = value => sortValue(value)
    implicit def forText[A <: String]: CanSort[A] = text => sortText(text)
  }

  /** Takes a `String` or a `Boolean`. */
  def parse[A](input: A)(implicit instance: CanParse[A]): instance.Result = instance(input)

  private def parseText(text: String): Double = text.toDouble
  private def parseFlag(flag: Boolean): String = flag.toString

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
    println(s"${Show.run(Some(n => n + 1): Option[Int => Int])} ${Show.run(add(1): (Int => Int), 2)} ${Show.run((_ * 2): (Int => Int), 2)} ${Show.length(Key("four"))}")
    var total = Total(0)
    total += 1
    println(s"${total.value} ${Show.first(Array(2))}")
    println(Show.kind(top(List(1L))))
    println(List("b") map (Show.kind(_)))
    println(Show.tag("a") + ", " + Show.tag("a", 5))
    val amount: BigDecimal = Show.parse("2")
    println(amount)
    val either: Either[Int, String] = Right("a")
    println(s"${"a".map(letter => Show.code(letter: Int)).sum} ${Show.sort(either.fold(_ + 1, _.trim))}")
    println((Show kind "a").apply(0))
  }
}
