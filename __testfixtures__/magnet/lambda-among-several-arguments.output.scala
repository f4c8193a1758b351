import scala.language.implicitConversions

class Base:
  def put(text: String): Long = text.length

class Store extends Base:
  /** Call it as `put(prices: List[Double])` or `put(step: Int => Int, timeout: Long)`. */
  def put(magnet: Store.PutMagnet): Long = magnet(this)

  private def putPrices(prices: List[Double]): Long = prices.size
  private def putStepAndTimeout(step: Int => Int, timeout: Long): Long = step(1) + timeout

object Store:
  sealed trait PutMagnet:
    def apply(store: Store): Long

  object PutMagnet:
    implicit def fromPrices(prices: List[Double]): PutMagnet = new PutMagnet:
      def apply(store: Store): Long = store.putPrices(prices)

    implicit def fromStepAndTimeout(args: (Int => Int, Long)): PutMagnet = new PutMagnet:
      def apply(store: Store): Long =
        val (step, timeout) = args
        store.putStepAndTimeout(step, timeout)

object Main:
  def main(args: Array[String]): Unit = println(Store().put(Store.PutMagnet.fromStepAndTimeout((n => n * 3, 9L))))
