// cross
// prints: 1
trait Store {
  def save(ids: List[Int]): Int = ids.sum
  def save(names: List[String]): Int = names.size
}
trait Audited { self: Store =>
  override def save(names: List[String]): Int = -names.size
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Store {}.save(List(1)))
  }
}
