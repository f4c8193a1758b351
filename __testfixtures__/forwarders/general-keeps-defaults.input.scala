// prints: text hi 1
// prints: value 4 2
// prints: int 1Blong 1kB
// prints: ints 2any a
// prints: text 1 text

object Journal {
  def note(text: String, level: Int = 1): String = s"text $text $level"
  def note(value: Any, level: Int = 2): String = s"value $value $level"

  def size(count: Int, unit: String = "B"): String = s"int $count$unit"
  def size(count: Long, unit: String = "kB"): String = s"long $count$unit"

  def first(items: List[Int], skip: Int = 1): String = s"ints ${items(skip)}"
  def first[A](items: Seq[A], skip: Int = 0): String = s"any ${items(skip)}"

  def tag(key: Int, label: Any = "any"): String = s"any $key $label"
  def tag(key: Int, label: String = "text"): String = s"text $key $label"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Journal.note("hi"))
    println(Journal.note(4))
    println(Journal.size(1) + Journal.size(1L))
    println(Journal.first(List(1, 2)) + Journal.first(Vector("a")))
    println(Journal.tag(1))
  }
}
