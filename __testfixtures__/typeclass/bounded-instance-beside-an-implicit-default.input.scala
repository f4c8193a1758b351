// cross
// declines: Scala 3 rejects the generic instance
final case class Timeout(seconds: Int)

class Store {
  def put(items: List[Any])(limit: Int = 1)(implicit wait: Timeout = Timeout(30)): Int = items.size + limit + wait.seconds
  def put(numbers: List[Int])(limit: Int = 1)(implicit wait: Timeout = Timeout(30)): Int = numbers.sum + limit + wait.seconds
}

object Use { val total: Int = new Store().put(List(1))() }
