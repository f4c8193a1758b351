// scala: 3
// note: a structural type that asks for `write` may no longer find it
class Out:
  def write(codes: List[Int]): String = codes.mkString
  def write(names: List[String]): String = names.mkString

object Main:
  def accepts(out: { def  `write`(codes: List[Int]): String }): Boolean = out != null
  def main(args: Array[String]): Unit = assert(accepts(Out()))
