import scala.annotation.targetName

class Route(val steps: List[Int]):
  def this(names: List[String])(using DummyImplicit) = this(names.map(_.length))

  def via(codes: List[Int]): String = codes.mkString
  @targetName("viaNames")
  def via(names: List[String]): String = names.mkString

object Main:
  def main(args: Array[String]): Unit =
    val route = Route(List("ab"))
    println(s"${route.steps.head} ${route.via(List("a"))}")
