import scala.language.implicitConversions

sealed trait Shape
case object Dot extends Shape

final case class Key(text: String)
object Key {
  implicit def fromText(text: String): Key = Key(text)
}

final case class Total(value: Long) {
  /** Call it as `+(amount: Long)` or `+(text: String)`. */
  def +(magnet: Total.PlusMagnet): Total = magnet(this)

  private def plusAmount(amount: Long): Total = Total(value + amount)
  private def plusText(text: String): Total = Total(value + text.toLong)
}

object Total extends (Long => Total) {
  override def toString: String = "Total"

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
  /** Call it as `plus(other: A)` or `plus(text: String)`. */
  def plus(magnet: Measure.PlusMagnet[A]): Int = magnet(this)

  private def plusValue(other: A): Int = other.hashCode
  private def plusText(text: String): Int = text.length
  def more(measure: Measure[_]): Int = measure.plusText("a")
}

object Measure {
  sealed trait PlusMagnet[A <: Measure[A]] {
    def apply(measure: Measure[A]): Int
  }

  object PlusMagnet {
    implicit def fromValue[A <: Measure[A]](other: A): PlusMagnet[A] = new PlusMagnet[A] {
      def apply(measure: Measure[A]): Int = measure.plusValue(other)
    }

    implicit def fromText[A <: Measure[A]](text: String): PlusMagnet[A] = new PlusMagnet[A] {
      def apply(measure: Measure[A]): Int = measure.plusText(text)
    }
  }
}

object Show {
  /** Call it as `show(text: String)` or `show(left: Int, right: Int)`. */
  def show(magnet: ShowMagnet): String = magnet()

  private def showText(text: String): String = "text " + text
  private def showLeftAndRight(left: Int, right: Int): String = "pair " + (left * right)

  /** Call it as `count(shapes: Set[Shape])` or `count(from: Int, to: Int)`. */
  def count(magnet: CountMagnet): Int = magnet()

  private def countShapes(shapes: Set[Shape]): Int = shapes.size
  private def countFromAndTo(from: Int, to: Int): Int = to - from

  /** Call it as `length(key: Key)` or `length(key: Key, extra: Int)`. */
  def length(magnet: LengthMagnet): Int = magnet()

  private def lengthKey(key: Key): Int = key.text.length
  private def lengthKeyAndExtra(key: Key, extra: Int): Int = key.text.length + extra

  /** Call it as `run(step: Option[Int => Int])` or `run(step: Int => Int, start: Int)`. */
  def run(magnet: RunMagnet): Int = magnet()

  private def runStep(step: Option[Int => Int]): Int = step.fold(0)(_(1))
  private def runStepAndStart(step: Int => Int, start: Int): Int = step(start)

  /** Call it as `first(numbers: List[Int]): Int` or `first(items: List[A]): A`. */
  def first(magnet: FirstMagnet): magnet.Result = magnet()

  private def firstNumbers(numbers: List[Int]): Int = firstItems[Int](numbers) + 0
  private def firstItems[A](items: List[A]): A = items.head

  /** Call it as `kind(number: Long)` or `kind(text: String)`. */
  def kind(magnet: KindMagnet): String = magnet()

  private def kindNumber(number: Long): String = "long " + number
  private def kindText(text: String): String = "text " + text

  /** Call it as `tag(code: String)` or `tag(name: String, size: Int = 1, depth: Int = 2)`. */
  def tag(magnet: TagMagnet): String = magnet()

  private def tagCode(code: String): String = "one " + code
  private def tagNameWithSizeAndDepth(name: String, size: Int, depth: Int = 2): String = s"many $name $size $depth"

  /** Call it as `code(number: Int)` or `code(text: String)`. */
  def code(magnet: CodeMagnet): Int = magnet()

  private def codeNumber(number: Int): Int = number
  private def codeText(text: String): Int = text.length

  /** Call it as `sort(value: Any)` or `sort(text: String)`. */
  def sort(magnet: SortMagnet): String = magnet()

  private def sortAny(value: Any): String = if (value == null) "none" else "any"
  private def sortText(text: String): String = text

  /** Call it as `parse(text: String): Double` or `parse(flag: Boolean): String`. */
  def parse(magnet: ParseMagnet): magnet.Result = magnet()

  private def parseText(text: String): Double = text.toDouble
  private def parseFlag(flag: Boolean): String = flag.toString

  sealed trait ShowMagnet {
    def apply(): String
  }

  object ShowMagnet {
    implicit def fromText(text: String): ShowMagnet = new ShowMagnet {
      def apply(): String = showText(text)
    }

    implicit def fromLeftAndRight(args: (Int, Int)): ShowMagnet = new ShowMagnet {
      def apply(): String = {
        val (left, right) = args
        showLeftAndRight(left, right)
      }
    }
  }

  sealed trait CountMagnet {
    def apply(): Int
  }

  object CountMagnet {
    implicit def fromShapes(shapes: Set[Shape]): CountMagnet = new CountMagnet {
      def apply(): Int = countShapes(shapes)
    }

    implicit def fromFromAndTo(args: (Int, Int)): CountMagnet = new CountMagnet {
      def apply(): Int = {
        val (from, to) = args
        countFromAndTo(from, to)
      }
    }
  }

  sealed trait LengthMagnet {
    def apply(): Int
  }

  object LengthMagnet {
    implicit def fromKey(key: Key): LengthMagnet = new LengthMagnet {
      def apply(): Int = lengthKey(key)
    }

    implicit def fromKeyAndExtra(args: (Key, Int)): LengthMagnet = new LengthMagnet {
      def apply(): Int = {
        val (key, extra) = args
        lengthKeyAndExtra(key, extra)
      }
    }
  }

  sealed trait RunMagnet {
    def apply(): Int
  }

  object RunMagnet {
    implicit def fromStep(step: Option[Int => Int]): RunMagnet = new RunMagnet {
      def apply(): Int = runStep(step)
    }

    implicit def fromStepAndStart(args: (Int => Int, Int)): RunMagnet = new RunMagnet {
      def apply(): Int = {
        val (step, start) = args
        runStepAndStart(step, start)
      }
    }
  }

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

    implicit def fromInt(number: Int): KindMagnet = new KindMagnet {
      def apply(): String = kindNumber(number.toLong)
    }
  }

  sealed trait TagMagnet {
    def apply(): String
  }

  object TagMagnet {
    implicit def fromCode(code: String): TagMagnet = new TagMagnet {
      def apply(): String = tagCode(code)
    }

    implicit def fromNameWithSizeAndDepth(args: (String, Int, Int)): TagMagnet = new TagMagnet {
      def apply(): String = {
        val (name, size, depth) = args
        tagNameWithSizeAndDepth(name, size, depth)
      }
    }

    implicit def fromNameAndSize(args: (String, Int)): TagMagnet = new TagMagnet {
      def apply(): String = {
        val (name, size) = args
        tagNameWithSizeAndDepth(name, size)
      }
    }
  }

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

  sealed trait SortMagnet {
    def apply(): String
  }

  object SortMagnet {
    implicit def fromAny(value: Any): SortMagnet = new SortMagnet {
      def apply(): String = sortAny(value)
    }

    implicit def fromText(text: String): SortMagnet = new SortMagnet {
      def apply(): String = sortText(text)
    }
  }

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
    println(s"${Show.run(Some(n => n + 1): Option[Int => Int])} ${Show.run(add(1): (Int => Int), 2)} ${Show.run((_: Int) * 2, 2)} ${Show.length(Key("four"))}")
    var total = Total(0)
    total += 1
    println(s"${total.value} ${Show.first(List(2))}")
    println(Show.kind(top(List(1L)): Long))
    println(List("b") map (Show.kind(_)))
    println(Show.tag("a") + ", " + Show.tag("a", 5))
    val amount: BigDecimal = Show.parse("2")
    println(amount)
    val either: Either[Int, String] = Right("a")
    println(s"${"a".map(letter => Show.code(letter.toInt)).sum} ${Show.sort(either.fold(_ + 1, _.trim): Any)}")
    println((Show kind "a")(0))
  }
}
