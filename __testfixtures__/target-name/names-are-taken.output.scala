import scala.annotation.targetName

class Base:
  def addNames(names: List[String]): String = names.mkString("/")

class Store extends Base:
  def add(codes: List[Int]): String = codes.mkString
  @targetName("addNames3")
  def add(names: List[String]): String = names.mkString

  @targetName("addNames2")
  def +=(names: List[String]): String = add(names)

object Main:
  def main(args: Array[String]): Unit = println(Store() += List("a"))
