// says: the same holds in `Memory` (Code.scala:6) and `Disk` (Code.scala:10)
trait Store {
  def put(codes: List[Int]): Int
  def put(names: List[String]): Int // error: erasure-clash
}
class Memory extends Store { def put(codes: List[Int]): Int = 1
  def put(names: List[String]): Int = 2
}
class Disk extends Store {
  def put(codes: List[Int]): Int = 1
  def put(names: List[String]): Int = 2
}
