package shop.stock

import scala.collection.mutable

final class MemoryWarehouse(shelves: Map[String, String]) extends Warehouse {
  private val reserved = mutable.Map.empty[String, Int].withDefaultValue(0)

  override def reserve(skus: List[Sku]): Vector[String] = reserve(skus.map(sku => (sku, 1)))

  override def reserve(quantities: List[(Sku, Int)]): Vector[String] = {
    for ((sku, quantity) <- quantities) reserved(sku.code) += quantity
    quantities.map { case (sku, _) => shelves(sku.code) }.toVector
  }
}
