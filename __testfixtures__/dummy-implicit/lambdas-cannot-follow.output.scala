class Base {
  def count(sizes: List[Int]): Int = sizes.sum
}

abstract class Counter extends Base {
  def count(words: List[String])(implicit dummy: DummyImplicit): Int
}
