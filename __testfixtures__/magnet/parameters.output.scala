import scala.language.implicitConversions

object Api {
  /** Call it as `pad(text: String, width: Int = 5)` or `pad(number: Int, width: Int = 3)`. */
  def pad(magnet: PadMagnet): String = magnet()

  private def padText(text: String, width: Int = 5): String = text.padTo(width, '.')
  private def padNumber(number: Int, width: Int = 3): String = number.toString.reverse.padTo(width, '0').reverse

  /** Call it as `log(tag: String, items: Any*)` or `log(code: Int, items: Any*)`. */
  def log(magnet: LogMagnet, items: Any*): String = magnet(items)

  private def logTag(tag: String, items: Any*): String = tag + ":" + items.mkString(",")
  private def logCode(code: Int, items: Any*): String = code.toString + ":" + items.mkString(",")

  /** Call it as `retry(times: Int)(body: => T)` or `retry(pattern: String)(body: => T)`. */
  def retry[T](magnet: RetryMagnet)(body: => T): List[T] = magnet.apply[T](body)

  private def retryTimes[T](times: Int)(body: => T): List[T] = List.fill(times)(body)
  private def retryPattern[T](pattern: String)(body: => T): List[T] = pattern.toList.map(_ => body)

  /** Call it as `top(scored: List[(A, Int)])` or `top(groups: List[Set[A]])`. */
  def top[A](magnet: TopMagnet[A])(implicit ordering: Ordering[A]): A = magnet(ordering)

  private def topScored[A: Ordering](scored: List[(A, Int)]): A = scored.map(_._1).max
  private def topGroups[A: Ordering](groups: List[Set[A]]): A = groups.flatten.max

  final case class Region(name: String)

  /** Call it as `send(id: Int)` or `send(text: String)`. */
  def send(magnet: SendMagnet)(implicit region: Region): String = magnet(region)

  private def sendId(id: Int)(implicit region: Region): String = s"$id@${region.name}"
  private def sendText(text: String)(implicit region: Region): String = s"$text@${region.name}"

  /**
   * Call it in one of these ways:
   *   - `parse(digit: Char): Int`
   *   - `parse(text: String): Double`
   *   - `parse(words: Array[String]): List[String]`
   */
  def parse(magnet: ParseMagnet): magnet.Result = magnet()

  private def parseDigit(digit: Char): Int = digit.asDigit
  private def parseText(text: String): Double = text.toDouble
  private def parseWords(words: Array[String]): List[String] = words.toList

  /** Call it as `label(numbers: List[Int])` or `label(things: Seq[Any])`. */
  def label(magnet: LabelMagnet): String = magnet()

  private def labelNumbers(numbers: List[Int]): String = "numbers".take(numbers.size + 9)
  private def labelThings(things: Seq[Any]): String = "things".take(things.size + 9)

  def first(): String = "none"

  /** Call it as `first(numbers: List[Int])` or `first(text: String)`. */
  def first(magnet: FirstMagnet): String = magnet()

  private def firstNumbers(numbers: List[Int]): String = numbers.head.toString
  private def firstText(text: String): String = text.take(1)

  sealed trait PadMagnet {
    def apply(): String
  }

  object PadMagnet {
    implicit def fromText(args: (String, Int)): PadMagnet = new PadMagnet {
      def apply(): String = {
        val (text, width) = args
        padText(text, width)
      }
    }

    implicit def fromTextWithoutWidth(text: String): PadMagnet = new PadMagnet {
      def apply(): String = padText(text)
    }

    implicit def fromNumber(args: (Int, Int)): PadMagnet = new PadMagnet {
      def apply(): String = {
        val (number, width) = args
        padNumber(number, width)
      }
    }

    implicit def fromNumberWithoutWidth(number: Int): PadMagnet = new PadMagnet {
      def apply(): String = padNumber(number)
    }
  }

  sealed trait LogMagnet {
    def apply(items: Seq[Any]): String
  }

  object LogMagnet {
    implicit def fromTag(tag: String): LogMagnet = new LogMagnet {
      def apply(items: Seq[Any]): String = logTag(tag, items: _*)
    }

    implicit def fromCode(code: Int): LogMagnet = new LogMagnet {
      def apply(items: Seq[Any]): String = logCode(code, items: _*)
    }
  }

  sealed trait RetryMagnet {
    def apply[T](body: => T): List[T]
  }

  object RetryMagnet {
    implicit def fromTimes(times: Int): RetryMagnet = new RetryMagnet {
      def apply[T](body: => T): List[T] = retryTimes[T](times)(body)
    }

    implicit def fromPattern(pattern: String): RetryMagnet = new RetryMagnet {
      def apply[T](body: => T): List[T] = retryPattern[T](pattern)(body)
    }
  }

  sealed trait TopMagnet[A] {
    def apply(ordering: Ordering[A]): A
  }

  object TopMagnet {
    implicit def fromScored[A](scored: List[(A, Int)]): TopMagnet[A] = new TopMagnet[A] {
      def apply(ordering: Ordering[A]): A = topScored[A](scored)(ordering)
    }

    implicit def fromGroups[A](groups: List[Set[A]]): TopMagnet[A] = new TopMagnet[A] {
      def apply(ordering: Ordering[A]): A = topGroups[A](groups)(ordering)
    }
  }

  sealed trait SendMagnet {
    def apply(region: Region): String
  }

  object SendMagnet {
    implicit def fromId(id: Int): SendMagnet = new SendMagnet {
      def apply(region: Region): String = sendId(id)(region)
    }

    implicit def fromText(text: String): SendMagnet = new SendMagnet {
      def apply(region: Region): String = sendText(text)(region)
    }
  }

  sealed trait ParseMagnet {
    type Result
    def apply(): Result
  }

  object ParseMagnet {
    implicit def fromDigit(digit: Char): ParseMagnet { type Result = Int } = new ParseMagnet {
      type Result = Int
      def apply(): Result = parseDigit(digit)
    }

    implicit def fromText(text: String): ParseMagnet { type Result = Double } = new ParseMagnet {
      type Result = Double
      def apply(): Result = parseText(text)
    }

    implicit def fromWords(words: Array[String]): ParseMagnet { type Result = List[String] } = new ParseMagnet {
      type Result = List[String]
      def apply(): Result = parseWords(words)
    }
  }

  sealed trait LabelMagnet {
    def apply(): String
  }

  object LabelMagnet {
    implicit def fromNumbers(numbers: List[Int]): LabelMagnet = new LabelMagnet {
      def apply(): String = labelNumbers(numbers)
    }

    implicit def fromThings(things: Seq[Any]): LabelMagnet = new LabelMagnet {
      def apply(): String = labelThings(things)
    }
  }

  sealed trait FirstMagnet {
    def apply(): String
  }

  object FirstMagnet {
    implicit def fromNumbers(numbers: List[Int]): FirstMagnet = new FirstMagnet {
      def apply(): String = firstNumbers(numbers)
    }

    implicit def fromText(text: String): FirstMagnet = new FirstMagnet {
      def apply(): String = firstText(text)
    }
  }
}

object Main {
  import Api._

  def main(args: Array[String]): Unit = {
    implicit val home: Region = Region("eu")
    var runs = 0
    val wide: Long = parse('3')
    println(s"${pad("ab")} ${pad("ab", 3)} ${pad(7)} ${pad(7, 2)}")
    println(log("a", 1, 2) + " " + log(1, "x"))
    println(s"${retry(1) { runs += 1; runs }.head} $runs ${retry("..")("a").mkString}")
    println(s"${top(List(("a", 1), ("c", 2)))} ${top(List(Set(1, 5), Set(3)))}")
    println(send(1) + " " + { implicit val home: Region = Region("us"); send("a") })
    println(s"${parse('1')} ${parse("1.5")} ${parse(Array("a"))} $wide")
    println(s"${label(List(1))} ${label(List("a"))} ${label(Vector(1))}")
    println(s"${first(List(1))} ${first("xy")} ${first()}")
  }
}
