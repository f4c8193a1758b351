// scala: 2.12 2.13
class UsedByCompanion {
  private def encode(xs: List[Int]): String = xs.mkString
  private def encode(xs: List[String]): String = xs.mkString
  def own: String = encode(List(1))
}
object UsedByCompanion {
  def words(other: UsedByCompanion): String = other.encode(List("a"))
}

object UsedByInnerClass {
  private def encode(xs: List[Int]): String = xs.mkString
  def encode(xs: List[String]): String = xs.mkString
  val task: Runnable = new Runnable { def run(): Unit = println(encode(List(1))) }
}

class QualifiedByClass {
  private[QualifiedByClass] def encode(xs: List[Int]): String = xs.mkString
  def encode(xs: List[String]): String = xs.mkString
}

class UsedByPartialFunction {
  private def encode(xs: List[Int]): String = xs.mkString
  def encode(xs: List[String]): String = xs.mkString // warning: erasure-clash
  def all: List[String] = List(1).collect { case 1 => encode(List(1)) }
}

class UsedByInlineMethod {
  private def encode(xs: List[Int]): String = xs.mkString
  def encode(xs: List[String]): String = xs.mkString // warning: erasure-clash
  @inline final def one: String = encode(List(1))
}
