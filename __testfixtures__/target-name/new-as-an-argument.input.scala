// scala: 3
// declines: names no parent
trait Sink:
  def put(ids: List[Int]): Int = ids.size
  def put(names: List[String]): Int = names.size

object Main:
  def use(sink: Sink): Int = sink.put(List("a"))
  val result: Int = use(new { override def put(names: List[String]): Int = 0 })
