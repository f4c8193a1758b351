// cross
// prints: 1
trait Store {
  def save(ids: List[Int]): Int = 1
  def save(names: List[String]): Int = 2
}
trait Audited { self: Store =>
  override def save(names: List[String]): Int = 3
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Store {}.save(List(1)))
  }
}
