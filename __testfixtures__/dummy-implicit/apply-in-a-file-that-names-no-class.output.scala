trait Store {
  def apply(names: List[String]): Vector[Int] = names.map(_.length).toVector
  def apply(ids: List[Int])(implicit dummy: DummyImplicit): Vector[Int] = ids.toVector
}

object Depot {
  val store: Store = new Store {}
}

// file: Shop.scala
object Shop {
  def stores = List(Depot.store)
}

// file: Main.scala
object Main {
  def main(args: Array[String]): Unit = for (each <- Shop.stores) println(each(List(1, 2)).apply(0))
}
