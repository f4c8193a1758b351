// scala: 2.12
// prints: 6
class Locale(val tag: String)

object Steps {
  def size(items: List[Any])(implicit dummy: DummyImplicit): Int = items.size
}

object Defaulted {
  def count(ids: List[Int])(implicit locale: Locale): Int = Steps.size(locale :: ids)
  def count(words: List[String])(implicit locale: Locale): Int = Steps.size(locale :: words)
  def count(flags: List[Boolean])(implicit locale: Locale): Int = Steps.size(locale :: flags)

  val byHand: Int = count(List(true))(new Locale("fr"))
}

object HandedOn {
  def count(ids: List[Int]): Int = Steps.size(ids)
  def count(words: List[String]): Int = Steps.size(words)
  def count(flags: List[Boolean]): Int = Steps.size(flags) + count(List('a'))
  def count(letters: List[Char]): Int = if (letters.isEmpty) count(List(true)) else Steps.size(letters)
}

object Deprecated {
  def count(ids: List[Int]): Int = Steps.size(ids)
  def count(words: List[String]): Int = Steps.size(words)
  @deprecated("count the words", "1.0")
  def count(flags: List[Boolean]): Int = Steps.size(flags)
}

@scala.annotation.nowarn
object Quiet {
  def count(ids: List[Int]): Int = Steps.size(ids)
  def count(words: List[String]): Int = Steps.size(words)
  def count(flags: List[Boolean]): Int = Steps.size(flags)
}

class Sketch {
  def count(ids: List[Int]): Int = Steps.size(ids)
  def count(words: List[String]): Int = Steps.size(words)
  def count(flags: List[Boolean]): Int = ???
}

class Finished extends Sketch {
  override def count(flags: List[Boolean]): Int = Steps.size(flags)
}

object Main {
  def main(args: Array[String]): Unit = {
    val counts = HandedOn.count(List(1)) + Deprecated.count(List(1)) + Quiet.count(List(1))
    println(Defaulted.byHand + counts + new Finished().count(List(true)))
  }
}
