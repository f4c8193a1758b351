// scala: 2.12 2.13
// rule: erasure-clash
// declines: lose the result type that an override infers
trait Source {
  def read(ids: List[Int]): Seq[Int]
  def read(names: List[String]): Seq[Int]
}
object Disk extends Source {
  def read(ids: List[Int]) = List(1)
  def read(names: List[String]) = List(2)
}
object Log {
  def kind(rows: Seq[Int]): String = "seq"
  def kind(rows: List[Int]): String = "list"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Log.kind(Disk.read(List(1))))
  }
}
