// scala: 3
// prints: 1 2 3 4
trait Sink:
  def put(ids: List[Int]): Int
  def put(names: List[String]): Int

object Main:
  def first: Sink = new:
    def put(ids: List[Int]): Int = ids.size
    def put(names: List[String]): Int = names.size + 1

  val second: Sink =
    new {
      def put(ids: List[Int]): Int = ids.size + 2
      def put(names: List[String]): Int = names.size + 3
    }

  def main(args: Array[String]): Unit =
    println(s"${first.put(List(1))} ${first.put(List("a"))} ${second.put(List(1))} ${second.put(List("a"))}")
