import java.io.IOException
import scala.language.implicitConversions

class Archive {

  /** Opens the entry at a path.
    * Call it as `open(path: String)`.
    *
    * {{{
    * @unchecked
    * archive.open("a")
    * }}}
    *
    *   - `path`: where the entry is, from the root
    *   - Returns: its text
    *   - Throws `IOException`: if there is none
    *
    * Opens an entry by its number.
    * Call it as `open(code: Int)` (deprecated).
    *
    * Opens an entry that is not UTF-8.
    * Call it as `open(path: String, encoding: String)`.
    *
    * Note: It is read twice.
    *
    * @since 1.0
    */
  @throws[IOException]
  def open(magnet: Archive.OpenMagnet): String = magnet(this)

  @throws[IOException]
  private def openPath(path: String): String = path

  /** Opens an entry by its number. */
  @deprecated("Numbers change. Use a path.", "1.2")
  private def openCode(code: Int): String = code.toString

  private def openPathAndEncoding(path: String, encoding: String): String = s"$path:$encoding"

  /** Adds an entry.
    *
    * Call it as `add(text: String, quietly: Boolean)` or `add(letter: Char, quietly: Boolean)`.
    *
    * @param quietly whether to say nothing
    */
  def add(magnet: Archive.AddMagnet, quietly: Boolean): String = magnet(this, quietly)

  private def addText(text: String, quietly: Boolean): String = if (quietly) text else text.toUpperCase

  private def addLetter(letter: Char, quietly: Boolean): String = add(letter.toString, quietly)
}

object Archive {
  sealed trait OpenMagnet {
    def apply(archive: Archive): String
  }

  object OpenMagnet {
    implicit def fromPath(path: String): OpenMagnet = new OpenMagnet {
      def apply(archive: Archive): String = archive.openPath(path)
    }

    @deprecated("Numbers change. Use a path.", "1.2")
    implicit def fromCode(code: Int): OpenMagnet = new OpenMagnet {
      def apply(archive: Archive): String = archive.openCode(code)
    }

    implicit def fromPathAndEncoding(args: (String, String)): OpenMagnet = new OpenMagnet {
      def apply(archive: Archive): String = {
        val (path, encoding) = args
        archive.openPathAndEncoding(path, encoding)
      }
    }
  }

  sealed trait AddMagnet {
    def apply(archive: Archive, quietly: Boolean): String
  }

  object AddMagnet {
    implicit def fromText(text: String): AddMagnet = new AddMagnet {
      def apply(archive: Archive, quietly: Boolean): String = archive.addText(text, quietly)
    }

    implicit def fromLetter(letter: Char): AddMagnet = new AddMagnet {
      def apply(archive: Archive, quietly: Boolean): String = archive.addLetter(letter, quietly)
    }
  }
}

object Main {
  @deprecated("Only a test", "1.2")
  def main(args: Array[String]): Unit = {
    import java.lang.String.valueOf
    val archive = new Archive
    val opened = List(archive.open("a"), archive.open(1), archive.open("b", valueOf('c')))
    println((opened :+ archive.add("x", true) :+ archive.add('y', true)).mkString(" "))
  }
}
