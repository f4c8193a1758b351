package shop

final class Kiosk

class Checkout {
  def ring(item: String)(implicit kiosk: Kiosk): String = item
  private[shop] def ring(item: String): String = item

  def find[A](key: String)(implicit kiosk: Kiosk): String = key
  def find[A, B](key: String): String = key

  def size[A <: Seq[Int]](items: A)(implicit kiosk: Kiosk): Int = items.size
  def size[A <: Set[Int]](items: A): Int = items.size

  def mask(length: Int): String = "*" * length
  def mask: String => String = _ => "fixed"

  def total(item: String): Int = 1
}

class SelfService extends Checkout {
  def total(item: String)(implicit kiosk: Kiosk): Int = 2
}

trait Functor[F[_]] { def compose[G[_]: Functor]: String = "functor" }
trait Foldable[F[_]] { def compose[G[_]: Foldable]: String = "foldable" }
class ListInstance extends Functor[List] with Foldable[List]

object Till {
  def apply(implicit kiosk: Kiosk): String = "kiosk"
  def apply(implicit checkout: Checkout): String = "checkout"
}

object Supplies {
  def next(): Kiosk = new Kiosk
  def next()(implicit dummy: DummyImplicit): Checkout = new Checkout

  val checkout: Checkout = next()
}
