import scala.annotation.implicitNotFound

object Api {
  /** Call it as `pad(text: String, width: Int = 5)` or `pad(number: Int, width: Int = 3)`. */
  def pad[A](input: A)(implicit instance: CanPad[A]): String = instance(input)

  private def padText(text: String, width: Int = 5): String = text.padTo(width, '.')
  private def padNumber(number: Int, width: Int = 3): String = number.toString.reverse.padTo(width, '0').reverse

  /** Call it as `log(tag: String, items: Any*)` or `log(code: Int, items: Any*)`. */
  def log[A](input: A, items: Any*)(implicit instance: CanLog[A]): String = instance(input, items)

  private def logTag(tag: String, items: Any*): String = tag + ":" + items.mkString(",")
  private def logCode(code: Int, items: Any*): String = code.toString + ":" + items.mkString(",")

  /** Call it as `retry(times: Int)(body: => T)` or `retry(pattern: String)(body: => T)`. */
  def retry[T, A](input: A)(body: => T)(implicit instance: CanRetry[A]): List[T] = instance.apply[T](input, body)

  private def retryTimes[T](times: Int)(body: => T): List[T] = List.fill(times)(body)
  private def retryPattern[T](pattern: String)(body: => T): List[T] = pattern.toList.map(_ => body)

  /** Call it as `top(scored: List[(A, Int)]): A` or `top(groups: List[Set[A]]): A`. */
  def top[B, R](input: B)(implicit instance: CanTop[B, R]): R = instance(input)

  private def topScored[A: Ordering](scored: List[(A, Int)]): A = scored.map(_._1).max
  private def topGroups[A: Ordering](groups: List[Set[A]]): A = groups.flatten.max

  final case class Region(name: String)

  /** Call it as `send(id: Int)` or `send(text: String)`. */
  def send[A](input: A)(implicit region: Region, instance: CanSend[A]): String = instance(input, region)

  private def sendId(id: Int)(implicit region: Region): String = s"$id@${region.name}"
  private def sendText(text: String)(implicit region: Region): String = s"$text@${region.name}"

  /**
   * Call it in one of these ways:
   *   - `parse(digit: Char): Int`
   *   - `parse(text: String): Double`
   *   - `parse(words: Array[String]): List[String]`
   */
  def parse[A, R](input: A)(implicit instance: CanParse[A, R]): R = instance(input)

  private def parseDigit(digit: Char): Int = digit.asDigit
  private def parseText(text: String): Double = text.toDouble
  private def parseWords(words: Array[String]): List[String] = words.toList

  /** Call it as `label(numbers: List[Int])` or `label(things: Seq[Any])`. */
  def label[A](input: A)(implicit instance: CanLabel[A]): String = instance(input)

  private def labelNumbers(numbers: List[Int]): String = "numbers".take(numbers.size + 9)
  private def labelThings(things: Seq[Any]): String = "things".take(things.size + 9)

  def first(): String = "none"

  /** Call it as `first(numbers: List[Int])` or `first(text: String)`. */
  def first[A](input: A)(implicit instance: CanFirst[A]): String = instance(input)

  private def firstNumbers(numbers: List[Int]): String = numbers.head.toString
  private def firstText(text: String): String = text.take(1)

  @implicitNotFound("pad takes (String, Int), String, (Int, Int) or Int, not ${A}")
  trait CanPad[-A] {
    def apply(input: A): String
  }

  object CanPad {
    implicit val forText: CanPad[(String, Int)] = { case (text, width) => padText(text, width) }
    implicit val forTextWithoutWidth: CanPad[String] = text => padText(text)
    implicit val forNumber: CanPad[(Int, Int)] = { case (number, width) => padNumber(number, width) }
    implicit val forNumberWithoutWidth: CanPad[Int] = number => padNumber(number)
  }

  @implicitNotFound("log takes String or Int, not ${A}")
  trait CanLog[-A] {
    def apply(input: A, items: Seq[Any]): String
  }

  object CanLog {
    implicit val forTag: CanLog[String] = (tag, items) => logTag(tag, items: _*)
    implicit val forCode: CanLog[Int] = (code, items) => logCode(code, items: _*)
  }

  @implicitNotFound("retry takes Int or String, not ${A}")
  trait CanRetry[-A] {
    def apply[T](input: A, body: => T): List[T]
  }

  object CanRetry {
    implicit val forTimes: CanRetry[Int] = new CanRetry[Int] {
      def apply[T](times: Int, body: => T): List[T] = retryTimes[T](times)(body)
    }

    implicit val forPattern: CanRetry[String] = new CanRetry[String] {
      def apply[T](pattern: String, body: => T): List[T] = retryPattern[T](pattern)(body)
    }
  }

  @implicitNotFound("top takes List[(A, Int)] or List[Set[A]], not ${B}")
  trait CanTop[-B, R] {
    def apply(input: B): R
  }

  object CanTop {
    implicit def forScored[A](implicit ordering: Ordering[A]): CanTop[List[(A, Int)], A] =
      scored => topScored[A](scored)(ordering)

    implicit def forGroups[A](implicit ordering: Ordering[A]): CanTop[List[Set[A]], A] =
      groups => topGroups[A](groups)(ordering)
  }

  @implicitNotFound("send takes Int or String, not ${A}")
  trait CanSend[-A] {
    def apply(input: A, region: Region): String
  }

  object CanSend {
    implicit val forId: CanSend[Int] = (id, region) => sendId(id)(region)
    implicit val forText: CanSend[String] = (text, region) => sendText(text)(region)
  }

  @implicitNotFound("parse takes Char, String or Array[String], not ${A}")
  trait CanParse[-A, R] {
    def apply(input: A): R
  }

  object CanParse {
    implicit val forDigit: CanParse[Char, Int] = digit => parseDigit(digit)
    implicit val forText: CanParse[String, Double] = text => parseText(text)
    implicit val forWords: CanParse[Array[String], List[String]] = words => parseWords(words)
  }

  @implicitNotFound("label takes List[Int] or Seq[Any], not ${A}")
  trait CanLabel[A] {
    def apply(input: A): String
  }

  object CanLabel {
    implicit def forNumbers[A <: List[Int]]: CanLabel[A] = numbers => labelNumbers(numbers)
    implicit def forThings[A <: Seq[Any]]: CanLabel[A] = things => labelThings(things)
  }

  @implicitNotFound("first takes List[Int] or String, not ${A}")
  trait CanFirst[-A] {
    def apply(input: A): String
  }

  object CanFirst {
    implicit val forNumbers: CanFirst[List[Int]] = numbers => firstNumbers(numbers)
    implicit val forText: CanFirst[String] = text => firstText(text)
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
