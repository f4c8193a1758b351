import scala.language.implicitConversions

case class Request(path: String, retries: Int) {
  /** Call it as `query(codes: List[Int])` or `query(names: List[String])`. */
  def query(magnet: Request.QueryMagnet): String = magnet(this)

  private def queryCodes(codes: List[Int]): String = codes.mkString
  private def queryNames(names: List[String]): String = names.mkString
}

object Request extends ((String, Int) => Request) {
  override def toString: String = "Request"

  sealed trait QueryMagnet {
    def apply(request: Request): String
  }

  object QueryMagnet {
    implicit def fromCodes(codes: List[Int]): QueryMagnet = new QueryMagnet {
      def apply(request: Request): String = request.queryCodes(codes)
    }

    implicit def fromNames(names: List[String]): QueryMagnet = new QueryMagnet {
      def apply(request: Request): String = request.queryNames(names)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = println(Request)
}
