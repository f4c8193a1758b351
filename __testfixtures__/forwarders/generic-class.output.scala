class Bag[A] {
  def put(label: String): String = put(label, count = 1)
  def put(label: String, count: Int): String = s"label $label $count"
  def put(item: A): String = put(item, count = 2)
  def put(item: A, count: Int): String = s"item $item $count"

  def add(items: List[A]): String = add(items, count = 3)
  def add(items: List[A], count: Int): String = s"items $items $count"
  def add(item: A, count: Int = 4): String = s"item $item $count"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Bag[CharSequence].put("a"))
    println(new Bag[Int].put(1))
    println(new Bag[Any].add(List(1)) + new Bag[Any].add(1))
  }
}
