final class Cashier
final class Kiosk

class Checkout {
  def ring(item: String): String = item
  def ring(item: String)(implicit kiosk: Kiosk): String = item // warning: ambiguous-overload

  def open(implicit cashier: Cashier): String = "staffed"
  def open(implicit kiosk: Kiosk): String = "unstaffed" // warning: ambiguous-overload

  def best[A: Ordering](items: List[A]): A = items.max
  def best[A: Numeric](items: List[A]): A = items.sum // warning: ambiguous-overload

  def mask(text: String): String = text + "*"
  def mask: String => String = _ => "fixed" // warning: ambiguous-overload

  val prices: Map[String, Int] = Map.empty
  def prices(item: String): Int = 0 // warning: ambiguous-overload
}
