// cross
// method: *
// prints: 1 a secret 2 b 3 c 4 d

package bank {
  class Vault {
    private def open(code: Int): String = code.toString
    private def open(word: String): String = word

    def read(word: String): String = word
    private def read(code: Long): String = "secret".take(code.toInt)

    protected def audit(code: Int): String = code.toString
    protected def audit(word: String): String = word

    private[bank] def seal(code: Int): String = code.toString
    private[bank] def seal(word: String): String = word

    final def stamp(code: Int): String = code.toString
    @deprecated("pass a code", "2.0")
    final def stamp(word: Char): String = word.toString

    def all: String = List(open(1), open("a"), read(6L)).mkString(" ")
  }

  class Branch extends Vault {
    def more: String = List(audit(2), audit("b"), seal(3), seal("c"), stamp(4), read("d")).mkString(" ")
  }
}

object Main {
  def main(args: Array[String]): Unit = println(new bank.Branch().all + " " + new bank.Branch().more)
}
