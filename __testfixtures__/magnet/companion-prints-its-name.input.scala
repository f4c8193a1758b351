// scala: 2.12 2.13
// prints: Request
case class Request(path: String, retries: Int) {
  def query(codes: List[Int]): String = codes.mkString
  def query(names: List[String]): String = names.mkString
}

object Main {
  def main(args: Array[String]): Unit = println(Request)
}
