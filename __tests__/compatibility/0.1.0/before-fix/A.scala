class A {
  def add(a: List[String]): Int = 1
  def add(b: List[Int]): Int = 2
}
