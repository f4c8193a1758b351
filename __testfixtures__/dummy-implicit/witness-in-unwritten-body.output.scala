object Steps {
  def size(items: List[Any])(implicit dummy: DummyImplicit): Int = items.size
}

class Table {
  def count(ids: List[Int]): Int = Steps.size(ids)
  def count(words: List[String])(implicit dummy: DummyImplicit): Int = Steps.size(words)
  def count(flags: List[Boolean])(implicit dummy1: DummyImplicit, dummy2: Unit =:= Unit): Int = {
    // Each table has its own way.
    ???
  }
}

class Finished extends Table {
  override def count(flags: List[Boolean])(implicit dummy1: DummyImplicit, dummy2: Unit =:= Unit): Int =
    Steps.size(flags)
}

object Main {
  def main(args: Array[String]): Unit = println(new Finished().count(List(true)))
}
