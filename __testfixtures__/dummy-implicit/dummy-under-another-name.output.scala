import scala.{DummyImplicit => Marker}

object Labels {
  type Spare = Marker
  def label(text: String)(implicit spare: Spare): String = if (spare == null) "" else text
}

object Main {
  def size(codes: List[Int])(implicit marker: Marker): String = Labels.label(codes.sum.toString)
  def size(words: List[String])(implicit marker: Marker, dummy: Unit =:= Unit): String = Labels.label(words.mkString)

  def main(args: Array[String]): Unit = println(size(List(1)) + " " + size(List("text")))
}
