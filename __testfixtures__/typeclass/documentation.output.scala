import java.io.IOException
import scala.annotation.implicitNotFound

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
  def open[A](input: A)(implicit instance: Archive.CanOpen[A]): String = instance(this, input)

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
  def add[A](input: A, quietly: Boolean)(implicit instance: Archive.CanAdd[A]): String = instance(this, input, quietly)

  private def addText(text: String, quietly: Boolean): String = if (quietly) text else text.toUpperCase

  private def addLetter(letter: Char, quietly: Boolean): String = add(letter.toString, quietly)
}

object Archive {
  @implicitNotFound("open takes String, Int or (String, String), not ${A}")
  trait CanOpen[-A] {
    def apply(archive: Archive, input: A): String
  }

  object CanOpen {
    implicit val forPath: CanOpen[String] = (archive, path) => archive.openPath(path)

    @deprecated("Numbers change. Use a path.", "1.2")
    implicit val forCode: CanOpen[Int] = (archive, code) => archive.openCode(code)

    implicit val forPathAndEncoding: CanOpen[(String, String)] =
      { case (archive, (path, encoding)) => archive.openPathAndEncoding(path, encoding) }
  }

  @implicitNotFound("add takes String or Char, not ${A}")
  trait CanAdd[-A] {
    def apply(archive: Archive, input: A, quietly: Boolean): String
  }

  object CanAdd {
    implicit val forText: CanAdd[String] = (archive, text, quietly) => archive.addText(text, quietly)
    implicit val forLetter: CanAdd[Char] = (archive, letter, quietly) => archive.addLetter(letter, quietly)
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
