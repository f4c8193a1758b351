import scala.collection.immutable.{List => Items}

final class Sku(val code: String) extends AnyVal
object Colour extends Enumeration { val Red = Value }
object Size extends Enumeration { val Small = Value }

class Shelf[T <: CharSequence] {
  type Key <: Number

  def a(sku: Sku): Int = 1
  def a(title: String): Int = 2 // error: erasure-clash

  def b(text: T): Int = 1
  def b(text: CharSequence): Int = 2 // error: erasure-clash

  def c(key: Key): Int = 1
  def c(key: Number): Int = 2 // error: erasure-clash

  def d(colour: Colour.Value): Int = 1
  def d(size: Size.Value): Int = 2 // error: erasure-clash

  def e(next: => Int): Int = 1
  def e(next: () => String): Int = 2 // error: erasure-clash

  def f[A](values: Array[A]): Int = 1
  def f(value: Any): Int = 2 // error: erasure-clash

  def g(first: Int)(second: Long): Int = 1
  def g(first: Int, second: Long): Int = 2 // error: erasure-clash

  def h[A: Ordering](values: List[A]): Int = 1
  def h(values: List[Int], order: Ordering[Int]): Int = 2 // error: erasure-clash

  def i(ids: Items[Int]): Int = 1
  def i(names: List[String]): Int = 2 // error: erasure-clash

  def j(pair: (Int, Int)): Int = 1
  def j(pair: Tuple2[String, String]): Int = 2 // error: erasure-clash
}
