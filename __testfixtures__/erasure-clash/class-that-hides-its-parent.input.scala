// scala: 2.12 2.13
trait Reports {
  class Printer {
    def show(codes: List[Int]): String = codes.mkString
  }
}

trait WideReports extends Reports {
  class Printer extends super.Printer {
    def show(names: List[String]): String = names.mkString // error: erasure-clash
  }
}
