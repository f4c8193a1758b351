// prints: label a 1
// prints: item 1 2
// prints: items List(1) 3item 1 4

class Bag[A] {
  def put(label: String, count: Int = 1): String = s"label $label $count"
  def put(item: A, count: Int = 2): String = s"item $item $count"

  def add(items: List[A], count: Int = 3): String = s"items $items $count"
  def add(item: A, count: Int = 4): String = s"item $item $count"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Bag[CharSequence].put("a"))
    println(new Bag[Int].put(1))
    println(new Bag[Any].add(List(1)) + new Bag[Any].add(1))
  }
}
