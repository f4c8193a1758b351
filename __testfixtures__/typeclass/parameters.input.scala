// scala: 2.12 2.13
// method: *
// prints: ab... ab. 007 07
// prints: a:1,2 1:x
// prints: 1 1 aa
// prints: c 5
// prints: 1@eu a@us
// prints: 1 1.5 List(a) 3
// prints: numbers things things
// prints: 1 x none

object Api {
  def pad(text: String, width: Int = 5): String = text.padTo(width, '.')
  def pad(number: Int, width: Int = 3): String = number.toString.reverse.padTo(width, '0').reverse

  def log(tag: String, items: Any*): String = tag + ":" + items.mkString(",")
  def log(code: Int, items: Any*): String = code.toString + ":" + items.mkString(",")

  def retry[T](times: Int)(body: => T): List[T] = List.fill(times)(body)
  def retry[T](pattern: String)(body: => T): List[T] = pattern.toList.map(_ => body)

  def top[A: Ordering](scored: List[(A, Int)]): A = scored.map(_._1).max
  def top[A: Ordering](groups: List[Set[A]]): A = groups.flatten.max

  final case class Region(name: String)
  def send(id: Int)(implicit region: Region): String = s"$id@${region.name}"
  def send(text: String)(implicit region: Region): String = s"$text@${region.name}"

  def parse(digit: Char): Int = digit.asDigit
  def parse(text: String): Double = text.toDouble
  def parse(words: Array[String]): List[String] = words.toList

  def label(numbers: List[Int]): String = "numbers".take(numbers.size + 9)
  def label(things: Seq[Any]): String = "things".take(things.size + 9)

  def first(): String = "none"
  def first(numbers: List[Int]): String = numbers.head.toString
  def first(text: String): String = text.take(1)
}

object Main {
  import Api._

  def main(args: Array[String]): Unit = {
    implicit val home: Region = Region("eu")
    var runs = 0
    val wide: Long = parse('3')
    println(s"${pad("ab")} ${pad("ab", 3)} ${pad(7)} ${pad(7, width = 2)}")
    println(log("a", 1, 2) + " " + log(1, "x"))
    println(s"${retry(1) { runs += 1; runs }.head} $runs ${retry("..")("a").mkString}")
    println(s"${top(List(("a", 1), ("c", 2)))} ${top(List(Set(1, 5), Set(3)))}")
    println(send(1) + " " + { implicit val home: Region = Region("us"); send("a") })
    println(s"${parse('1')} ${parse("1.5")} ${parse(Array("a"))} $wide")
    println(s"${label(List(1))} ${label(List("a"))} ${label(Vector(1))}")
    println(s"${first(List(1))} ${first("xy")} ${first()}")
  }
}
