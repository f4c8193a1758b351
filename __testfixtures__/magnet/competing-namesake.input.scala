// declines: would compete with the merged method

class Logger {
  def log(anything: Any): String = anything.toString
}

class ListLogger extends Logger {
  def log(codes: List[Int]): String = codes.mkString
  def log(lines: List[String]): String = lines.mkString
}
