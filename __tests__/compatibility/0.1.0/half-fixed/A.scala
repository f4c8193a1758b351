class A {
  def add(a: List[String]): Int = 1
  def add(b: List[Int])(implicit dummy: DummyImplicit): Int = 2
}
