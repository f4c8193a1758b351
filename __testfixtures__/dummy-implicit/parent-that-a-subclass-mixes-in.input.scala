// scala: 2.13

trait Lists {
  def show(names: List[String]): String = names.mkString
  def show(codes: List[Int]): String = codes.mkString
}

object Codes extends Lists with library.Remote.Show[List[Int]]
