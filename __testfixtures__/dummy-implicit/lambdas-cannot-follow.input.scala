// scala: 2.13
// note: a lambda can no longer implement `Counter`
class Base {
  def count(sizes: List[Int]): Int = sizes.sum
}

abstract class Counter extends Base {
  def count(words: List[String]): Int
}
