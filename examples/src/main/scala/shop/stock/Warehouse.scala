package shop.stock

final class Sku(val code: String) extends AnyVal

trait Warehouse {

  /** Sets one of each article aside, and returns the shelves to walk to. */
  def reserve(skus: List[Sku]): Vector[String]

  /** Sets the given number of each article aside. */
  def reserve(quantities: List[(Sku, Int)]): Vector[String]
}
