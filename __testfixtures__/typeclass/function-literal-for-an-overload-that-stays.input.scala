// scala: 2.12 2.13
// method: put
// declines: an argument whose type could no longer be inferred
object Store {
  def put(count: Int, label: String): Int = count + label.length
  def put(weights: List[Double]): Int = weights.size
  def put(scale: Int => Int)(start: Int): Int = scale(start)
}

object Main {
  def main(args: Array[String]): Unit = println(Store.put(n => n * 3)(2) + Store.put(1, "a") + Store.put(List(1.5)))
}
