import scala.annotation.targetName

class Out:
  def write(codes: List[Int]): String = codes.mkString
  @targetName("writeNames")
  def write(names: List[String]): String = names.mkString

object Main:
  def accepts(out: { def  `write`(codes: List[Int]): String }): Boolean = out != null
  def main(args: Array[String]): Unit = assert(accepts(Out()))
