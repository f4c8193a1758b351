// cross
// declines: `@targetName` needs Scala 3, and Code.scala is built with Scala 2
object Store {
  def add(codes: List[Int]): String = codes.mkString
  def add(names: List[String]): String = names.mkString
}
