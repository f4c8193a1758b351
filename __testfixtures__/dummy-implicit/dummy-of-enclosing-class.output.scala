class Tally(start: Int)(implicit marker: DummyImplicit) {
  def count(ids: List[Int])(implicit dummy: DummyImplicit): Int = if (ids.isEmpty) start else count(ids.map(_.toString))
  def count(words: List[String]): Int = if (words.isEmpty) start else 1 + count(words.tail)
}

object Main {
  def main(args: Array[String]): Unit = println(new Tally(0).count(List(1, 2)))
}
