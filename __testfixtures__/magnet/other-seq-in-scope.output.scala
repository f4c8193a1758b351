import scala.collection.mutable.Seq
import scala.language.implicitConversions

object Main {
  /** Call it as `join(codes: List[Int])(more: String*)` or `join(words: List[String])(more: String*)`. */
  def join(magnet: JoinMagnet)(more: String*): String = magnet(more)

  private def joinCodes(codes: List[Int])(more: String*): String = (codes.sum + more.size).toString
  private def joinWords(words: List[String])(more: String*): String = (words ++ more).mkString

  def main(args: Array[String]): Unit = println(Seq(join(List(1, 2))(), join(List("a"))("b")).mkString(" "))

  sealed trait JoinMagnet {
    def apply(more: scala.Seq[String]): String
  }

  object JoinMagnet {
    implicit def fromCodes(codes: List[Int]): JoinMagnet = new JoinMagnet {
      def apply(more: scala.Seq[String]): String = joinCodes(codes)(more: _*)
    }

    implicit def fromWords(words: List[String]): JoinMagnet = new JoinMagnet {
      def apply(more: scala.Seq[String]): String = joinWords(words)(more: _*)
    }
  }
}
