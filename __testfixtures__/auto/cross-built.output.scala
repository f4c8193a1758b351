object Store {
  def add(codes: List[Int]): String = codes.mkString
  def add(names: List[String])(implicit dummy: DummyImplicit): String = names.mkString
}

object Main {
  def main(args: Array[String]): Unit = println(Store.add(List("a")))
}
