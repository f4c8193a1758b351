class BothExpanded {
  private def encode(xs: List[Int]): String = xs.mkString
  private def encode(xs: List[String]): String = xs.mkString // error: erasure-clash
  class Inner { def both: String = encode(List(1)) + encode(List("a")) }
}

class PublicOneUsed {
  private def encode(xs: List[Int]): String = xs.mkString
  def encode(xs: List[String]): String = xs.mkString // error: erasure-clash
  class Inner { def words: String = encode(List("a")) }
}

class UsedByPlainFunction {
  private def encode(xs: List[Int]): String = xs.mkString
  def encode(xs: List[String]): String = xs.mkString // error: erasure-clash
  def all: List[String] = List(1).map(n => n match { case _ => encode(List(1)) })
}

object QualifiedByObject {
  private[QualifiedByObject] def encode(xs: List[Int]): String = xs.mkString
  def encode(xs: List[String]): String = xs.mkString // error: erasure-clash
}
