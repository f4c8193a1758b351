// method: *
// note: name `path`, `code` or `encoding`
// prints: a 1 b:c x y

import java.io.IOException

class Archive {

  /** Opens the entry at a path.
    *
    * {{{
    * @unchecked
    * archive.open("a")
    * }}}
    *
    * @param path where the entry is,
    *             from the root
    * @return its text
    * @throws IOException if there is none
    * @since 1.0
    */
  @throws[IOException]
  def open(path: String): String = path

  /** Opens an entry by its number. */
  @deprecated("Numbers change. Use a path.", "1.2")
  def open(code: Int): String = code.toString

  /** Opens an entry that is not UTF-8.
    *
    * @note It is read twice.
    * @since 1.0
    */
  def open(path: String, encoding: String): String = s"$path:$encoding"

  /** Adds an entry.
    * @param quietly whether to say nothing
    */
  def add(text: String, quietly: Boolean): String = if (quietly) text else text.toUpperCase

  /** Adds an entry.
    * @param quietly whether to say nothing
    */
  def add(letter: Char, quietly: Boolean): String = add(letter.toString, quietly)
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
