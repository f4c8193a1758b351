// scala: 2.12 2.13
// method: nameOf
// prints: int java.lang.String None

import scala.reflect.ClassTag

object Names {
  def nameOf[T](implicit tag: ClassTag[T]): String = tag.runtimeClass.getName
  def nameOf(kind: Class[String]): String = kind.getName
  def nameOf(path: String): Option[String] = Some(path).filter(_.nonEmpty)
}

object Main {
  val text: String = Names.nameOf(classOf[String])
  def main(args: Array[String]): Unit = println(s"${Names.nameOf[Int]} $text ${Names.nameOf("")}")
}
