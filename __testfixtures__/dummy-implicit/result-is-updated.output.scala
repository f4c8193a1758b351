object Grid {
  def cells(numbers: List[Int]): Array[Int] = numbers.toArray
  def cells(words: List[String])(implicit dummy: DummyImplicit): Array[Int] = shared.getOrElseUpdate(words, Array(0))

  private val shared = collection.mutable.Map.empty[List[String], Array[Int]]
}

object Main {
  def main(args: Array[String]): Unit = {
    Grid.cells(List("a"))(0) = 9
    println(Grid.cells(List("a")).apply(0))
  }
}
