object Journal {
  def note(text: String): String = note(text, level = 1)
  def note(text: String, level: Int): String = s"text $text $level"
  def note(value: Any, level: Int = 2): String = s"value $value $level"

  def size(count: Int): String = size(count, unit = "B")
  def size(count: Int, unit: String): String = s"int $count$unit"
  def size(count: Long, unit: String = "kB"): String = s"long $count$unit"

  def first(items: List[Int]): String = first(items, skip = 1)
  def first(items: List[Int], skip: Int): String = s"ints ${items(skip)}"
  def first[A](items: Seq[A], skip: Int = 0): String = s"any ${items(skip)}"

  def tag(key: Int, label: Any): String = s"any $key $label"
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
