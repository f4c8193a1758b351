import scala.reflect.ClassTag

object Names {
  def nameOf[T](implicit tag: ClassTag[T]): String = tag.runtimeClass.getName

  /** Call it as `nameOf(kind: Class[String]): String` or `nameOf(path: String): Option[String]`. */
  def nameOf[R](magnet: NameOfMagnet[R]): R = magnet.run()

  private def nameOfKind(kind: Class[String]): String = kind.getName
  private def nameOfPath(path: String): Option[String] = Some(path).filter(_.nonEmpty)

  sealed abstract class NameOfMagnet[R](val run: () => R)

  object NameOfMagnet {
    implicit class FromKind(kind: Class[String])
      extends NameOfMagnet(() => nameOfKind(kind))

    implicit class FromPath(path: String)
      extends NameOfMagnet(() => nameOfPath(path))
  }
}

object Main {
  val text: String = Names.nameOf(classOf[String])
  def main(args: Array[String]): Unit = println(s"${Names.nameOf[Int]} $text ${Names.nameOf("")}")
}
