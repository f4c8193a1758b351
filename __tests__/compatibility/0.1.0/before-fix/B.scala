// café
class B extends A {
  override def add(a: List[String]): Int = 1
  override def add(b: List[Int]): Int = 2
}
