import scala.language.implicitConversions

trait Sink:
  /** Call it as `put(ids: List[Int])` or `put(names: List[String])`. */
  def put(magnet: Sink.PutMagnet): Int = magnet(this)

  protected def putIds(ids: List[Int]): Int
  protected def putNames(names: List[String]): Int

object Sink:
  sealed trait PutMagnet:
    def apply(sink: Sink): Int

  object PutMagnet:
    implicit def fromIds(ids: List[Int]): PutMagnet = new PutMagnet:
      def apply(sink: Sink): Int = sink.putIds(ids)

    implicit def fromNames(names: List[String]): PutMagnet = new PutMagnet:
      def apply(sink: Sink): Int = sink.putNames(names)

object Main:
  def first: Sink = new:
    protected def putIds(ids: List[Int]): Int = ids.size
    protected def putNames(names: List[String]): Int = names.size + 1

  val second: Sink =
    new {
      protected def putIds(ids: List[Int]): Int = ids.size + 2
      protected def putNames(names: List[String]): Int = names.size + 3
    }

  def main(args: Array[String]): Unit =
    println(s"${first.put(List(1))} ${first.put(List("a"))} ${second.put(List(1))} ${second.put(List("a"))}")
