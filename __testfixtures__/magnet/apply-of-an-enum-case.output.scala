import scala.language.implicitConversions

enum Level:
  case Low, High

  /** Call it as `apply(size: Long)` or `apply(name: String)`. */
  def apply(magnet: Level.ApplyMagnet): String = magnet(this)

  private def ofSize(size: Long): String = size.toString
  private def ofName(name: String): String = name

object Level:
  sealed trait ApplyMagnet:
    def apply(level: Level): String

  object ApplyMagnet:
    implicit def fromSize(size: Long): ApplyMagnet = new ApplyMagnet:
      def apply(level: Level): String = level.ofSize(size)

    implicit def fromName(name: String): ApplyMagnet = new ApplyMagnet:
      def apply(level: Level): String = level.ofName(name)

    implicit def fromInt(size: Int): ApplyMagnet = new ApplyMagnet:
      def apply(level: Level): String = level.ofSize(size.toLong)

object Main:
  def main(args: Array[String]): Unit =
    val size = 2
    println(s"${Level.Low(size)} ${(Level.High)("a")}")
