import scala.language.implicitConversions

final case class Tag(text: String)

object Views {
  implicit def textToTag(text: String): Tag = Tag(text)
}

object Store {
  import Views._

  def put(size: Int = 1)(tag: Tag = Tag("size")): String = s"$size $tag"
  def defaultPutTag: Tag = "flag"
  def put(flag: Boolean)(tag: Tag): String = s"$flag $tag"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Store.put()(Tag("own")))
    println(Store.put(true)(Tag("own")))
  }
}
