import scala.language.implicitConversions

final case class Tag(text: String)

object Views {
  implicit def textToTag(text: String): Tag = Tag(text)
}

object Store {
  import Views._

  def put(size: Int = 1)(tag: Tag = Tag("size")): String = s"$size $tag"
  def defaultPutTag: Tag = "items"
  def put[A](items: List[A])(tag: Tag): String = s"${items.size} $tag"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Store.put()(Tag("own")))
    println(Store.put(List(1, 2))(Tag("own")))
  }
}
