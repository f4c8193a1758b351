class Index {
  def digits(numbers: List[Int]): Map[String, Int] = numbers.map(n => n.toString -> n.toString.length).toMap
  def digits(words: List[String])(implicit dummy: DummyImplicit): Map[String, Int] =
    words.map(word => word -> word.length).toMap
}

object Main {
  def main(args: Array[String]): Unit =
    for ((language, index) <- Map("en" -> new Index))
      println(s"$language ${index.digits(List(42))("42")} ${index.digits(List("one")).apply("one")}")
}
