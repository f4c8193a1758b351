import scala.language.implicitConversions

sealed trait Shape
case object Dot extends Shape

final case class Key(text: String)
object Key {
  implicit def fromText(text: String): Key = Key(text)
}

final case class Total(value: Long) {
  /** Takes a `Long` or a `String`. */
  def +(magnet: Total.PlusMagnet): Total = magnet(this)

  private def plusAmount(amount: Long): Total = Total(value + amount)
  private def plusText(text: String): Total = Total(value + text.toLong)
}

object Total {
  sealed trait PlusMagnet {
    def apply(total: Total): Total
  }

  object PlusMagnet {
    implicit def fromAmount(amount: Long): PlusMagnet = new PlusMagnet {
      def apply(total: Total): Total = total.plusAmount(amount)
    }

    implicit def fromText(text: String): PlusMagnet = new PlusMagnet {
      def apply(total: Total): Total = total.plusText(text)
    }

    implicit def fromInt(amount: Int): PlusMagnet = new PlusMagnet {
      def apply(total: Total): Total = total.plusAmount(amount.toLong)
    }
  }
}

abstract class Measure[A <: Measure[A]] {
  /** Takes an `A` or a `String`. */
  def plus(magnet: PlusMagnet): Int = magnet()

  private def plusOther(other: A): Int = other.hashCode
  private def plusText(text: String): Int = text.length

  sealed trait PlusMagnet {
    def apply(): Int
  }

  object PlusMagnet {
    implicit def fromOther(other: A): PlusMagnet = new PlusMagnet {
      def apply(): Int = plusOther(other)
    }

    implicit def fromText(text: String): PlusMagnet = new PlusMagnet {
      def apply(): Int = plusText(text)
    }
  }
  def more(measure: Measure[_]): Int = measure.plus("a")
}

object Show {
  /** Takes a `String` or an `(Int, Int)`. */
  def show(magnet: ShowMagnet): String = magnet()

  private def showText(text: String): String = "text " + text
  private def showLeftAndRight(left: Int, right: Int): String = "pair " + (left * right)

  sealed trait ShowMagnet {
    def apply(): String
  }

  object ShowMagnet {
    implicit def fromText(text: String): ShowMagnet = new ShowMagnet {
      def apply(): String = showText(text)
    }

    implicit def fromLeftAndRight(args: (Int, Int)): ShowMagnet = new ShowMagnet {
      def apply(): String = showLeftAndRight(args._1, args._2)
    }
  }

  /** Takes a `Set[Shape]` or an `(Int, Int)`. */
  def count(magnet: CountMagnet): Int = magnet()

  private def countShapeSet(shapes: Set[Shape]): Int = shapes.size
  private def countIntInt(from: Int, to: Int): Int = to - from

  sealed trait CountMagnet {
    def apply(): Int
  }

  object CountMagnet {
    implicit def fromShapeSet(shapes: Set[Shape]): CountMagnet = new CountMagnet {
      def apply(): Int = countShapeSet(shapes)
    }

    implicit def fromIntInt(args: (Int, Int)): CountMagnet = new CountMagnet {
      def apply(): Int = countIntInt(args._1, args._2)
    }
  }

  /** Takes a `Key` or a `(Key, Int)`. */
  def length(magnet: LengthMagnet): Int = magnet()

  private def lengthKey(key: Key): Int = key.text.length
  private def lengthExtra(key: Key, extra: Int): Int = key.text.length + extra

  sealed trait LengthMagnet {
    def apply(): Int
  }

  object LengthMagnet {
    implicit def fromKey(key: Key): LengthMagnet = new LengthMagnet {
      def apply(): Int = lengthKey(key)
    }

    implicit def fromExtra(args: (Key, Int)): LengthMagnet = new LengthMagnet {
      def apply(): Int = lengthExtra(args._1, args._2)
    }
  }

  /** Takes an `Option[Int => Int]` or an `(Int => Int, Int)`. */
  def run(magnet: RunMagnet): Int = magnet()

  private def runStep(step: Option[Int => Int]): Int = step.fold(0)(_(1))
  private def runStepAndStart(step: Int => Int, start: Int): Int = step(start)

  sealed trait RunMagnet {
    def apply(): Int
  }

  object RunMagnet {
    implicit def fromStep(step: Option[Int => Int]): RunMagnet = new RunMagnet {
      def apply(): Int = runStep(step)
    }

    implicit def fromStepAndStart(args: (Int => Int, Int)): RunMagnet = new RunMagnet {
      def apply(): Int = runStepAndStart(args._1, args._2)
    }
  }

  /** Takes a `List[Int]` or a `List[A]`. */
  def first(magnet: FirstMagnet): magnet.Result = magnet()

  private def firstNumbers(numbers: List[Int]): Int = firstItems[Int](numbers) + 0
  private def firstItems[A](items: List[A]): A = items.head

  sealed trait FirstMagnet {
    type Result
    def apply(): Result
  }

  object FirstMagnet {
    implicit def fromNumbers(numbers: List[Int]): FirstMagnet { type Result = Int } = new FirstMagnet {
      type Result = Int
      def apply(): Result = firstNumbers(numbers)
    }

    implicit def fromItems[A](items: List[A]): FirstMagnet { type Result = A } = new FirstMagnet {
      type Result = A
      def apply(): Result = firstItems[A](items)
    }
  }

  /** Takes a `Long` or a `String`. */
  def kind(magnet: KindMagnet): String = magnet()

  private def kindNumber(number: Long): String = "long " + number
  private def kindText(text: String): String = "text " + text

  sealed trait KindMagnet {
    def apply(): String
  }

  object KindMagnet {
    implicit def fromNumber(number: Long): KindMagnet = new KindMagnet {
      def apply(): String = kindNumber(number)
    }

    implicit def fromText(text: String): KindMagnet = new KindMagnet {
      def apply(): String = kindText(text)
    }
  }

  /** Takes a `String`, a `(String, Int, Int)` or a `(String, Int)`. */
  def tag(magnet: TagMagnet): String = magnet()

  private def tagCode(code: String): String = "one " + code
  private def tagNameAndSizeAndDepth(name: String, size: Int, depth: Int = 2): String = s"many $name $size $depth"

  sealed trait TagMagnet {
    def apply(): String
  }

  object TagMagnet {
    implicit def fromCode(code: String): TagMagnet = new TagMagnet {
      def apply(): String = tagCode(code)
    }

    implicit def fromNameAndSizeAndDepth(args: (String, Int, Int)): TagMagnet = new TagMagnet {
      def apply(): String = tagNameAndSizeAndDepth(args._1, args._2, args._3)
    }

    implicit def fromNameAndSize(args: (String, Int)): TagMagnet = new TagMagnet {
      def apply(): String = tagNameAndSizeAndDepth(args._1, args._2)
    }
  }

  /** Takes an `Int` or a `String`. */
  def code(magnet: CodeMagnet): Int = magnet()

  private def codeNumber(number: Int): Int = number
  private def codeText(text: String): Int = text.length

  sealed trait CodeMagnet {
    def apply(): Int
  }

  object CodeMagnet {
    implicit def fromNumber(number: Int): CodeMagnet = new CodeMagnet {
      def apply(): Int = codeNumber(number)
    }

    implicit def fromText(text: String): CodeMagnet = new CodeMagnet {
      def apply(): Int = codeText(text)
    }
  }

  /** Takes an `Any` or a `String`. */
  def sort(magnet: SortMagnet): String = magnet()

  private def sortValue(value: Any): String = if (value == null) "none" else "any"
  private def sortText(text: String): String = text

  sealed trait SortMagnet {
    def apply(): String
  }

  object SortMagnet {
    implicit def fromValue(value: Any): SortMagnet = new SortMagnet {
      def apply(): String = sortValue(value)
    }

    implicit def fromText(text: String): SortMagnet = new SortMagnet {
      def apply(): String = sortText(text)
    }
  }

  /** Takes a `String` or a `Boolean`. */
  def parse(magnet: ParseMagnet): magnet.Result = magnet()

  private def parseText(text: String): Double = text.toDouble
  private def parseFlag(flag: Boolean): String = flag.toString

  sealed trait ParseMagnet {
    type Result
    def apply(): Result
  }

  object ParseMagnet {
    implicit def fromText(text: String): ParseMagnet { type Result = Double } = new ParseMagnet {
      type Result = Double
      def apply(): Result = parseText(text)
    }

    implicit def fromFlag(flag: Boolean): ParseMagnet { type Result = String } = new ParseMagnet {
      type Result = String
      def apply(): Result = parseFlag(flag)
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
    println(s"${total.value} ${Show.first(List(2))}")
    println(Show.kind(top(List(1L)): Long))
    println(List("b") map (Show.kind(_)))
    println(Show.tag("a") + ", " + Show.tag("a", 5))
    val amount: BigDecimal = Show.parse("2")
    println(amount)
    val either: Either[Int, String] = Right("a")
    println(s"${"a".map(letter => Show.code(letter: Int)).sum} ${Show.sort(either.fold(_ + 1, _.trim): Any)}")
    println((Show kind "a")(0))
  }
}
