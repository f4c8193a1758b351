// scala: 3
// method: Store.put
// prints: 12

class Base:
  def put(text: String): Long = text.length

class Store extends Base:
  def put(prices: List[Double]): Long = prices.size
  def put(step: Int => Int, timeout: Long): Long = step(1) + timeout

object Main:
  def main(args: Array[String]): Unit = println(Store().put(n => n * 3, 9L))
