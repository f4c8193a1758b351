import scala.annotation.targetName

object Tool:
  @targetName("runCodes")
  def run(codes: Seq[Int]): Unit = println(codes)
  @main def run(names: String*): Unit = println(names)
