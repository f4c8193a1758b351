// scala: 3
// prints: a
import scala.annotation.targetName as jvmName

class Base:
  def addNames(names: List[String]): String = names.mkString("/")

class Store extends Base:
  def add(codes: List[Int]): String = codes.mkString
  def add(names: List[String]): String = names.mkString

  @jvmName("addNames2")
  def +=(names: List[String]): String = add(names)

object Main:
  def main(args: Array[String]): Unit = println(Store() += List("a"))
