import scala.annotation.targetName
import scala.annotation.varargs

class Codec {
  @targetName("sizeCodes")
  def size(codes: List[Int]): Int = codes.size
  @native def size(names: List[String]): Int

  @targetName("joinCodes")
  def join(codes: Int*): Int = codes.size
  @varargs def join(names: String*): Int = names.size
}

object Main {
  def main(args: Array[String]): Unit = println(new Codec().size(List(1)))
}
