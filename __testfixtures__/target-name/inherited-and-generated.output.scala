import scala.annotation.targetName

class Base:
  def add(codes: List[Int]): String = codes.mkString

class Heir extends Base:
  @targetName("addNames")
  def add(names: List[String]): String = names.mkString

case class Path(steps: List[Int])

object Path:
  @targetName("applyNames")
  def apply(names: List[String]): Path = Path(names.map(_.length))

object Main:
  def main(args: Array[String]): Unit = println(s"${Heir().add(List(1))} ${Heir().add(List("a"))} ${Path(List("ab"))}")
