package north {
  trait Store { def save(ids: List[Int]): Int = 1 }
}

package south {
  trait Store { def save(names: List[String]): Int = 2 }
}

// file: East.scala
package east

trait Store

// file: West.scala
package west

trait Store

// file: Use.scala
package use

class Northern extends north.Store {
  def save(prices: List[Double]): Int = 3 // error: erasure-clash
}

class Both extends north.Store with south.Store // error: erasure-clash
