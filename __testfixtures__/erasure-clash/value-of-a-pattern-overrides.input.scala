trait Event {
  def status: Int
  def cause: String
  def log(ids: List[Int]): Unit = ()
}

class Failure extends Event {
  val (status, cause) = (1, "lost")
  def log(names: List[String]): Unit = () // error: erasure-clash
}
