package north {
  trait Store { def save(ids: List[Int]): Int = 1 }
}

package south {
  trait Store
}

class Southern extends south.Store {
  def save(prices: List[Double]): Int = 3
}
