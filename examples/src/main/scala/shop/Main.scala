package shop

import shop.orders.{Line, Receipt}
import shop.stock.{MemoryWarehouse, Sku, Warehouse}

object Main {
  def main(args: Array[String]): Unit = {
    val warehouse: Warehouse = new MemoryWarehouse(Map("tea" -> "A3", "jam" -> "C1"))
    val firstShelf = warehouse.reserve(List(new Sku("tea") -> 2, new Sku("jam") -> 1))(0)
    println(s"Start at shelf $firstShelf")
    println(Receipt.render(List(Line("Tea", 700), Line("Jam", 420))))
  }
}
