import scala.annotation.implicitNotFound

package bank {
  class Vault {
    /** Call it as `open(code: Int)` or `open(word: String)`. */
    private def open[A](input: A)(implicit instance: Vault.CanOpen[A]): String = instance(this, input)

    private def openCode(code: Int): String = code.toString
    private def openWord(word: String): String = word

    def read(word: String): String = word
    private def read(code: Long): String = "secret".take(code.toInt)

    /** Call it as `audit(code: Int)` or `audit(word: String)`. */
    protected def audit[A](input: A)(implicit instance: Vault.CanAudit[A]): String = instance(this, input)

    private def auditCode(code: Int): String = code.toString
    private def auditWord(word: String): String = word

    /** Call it as `seal(code: Int)` or `seal(word: String)`. */
    private[bank] def seal[A](input: A)(implicit instance: Vault.CanSeal[A]): String = instance(this, input)

    private def sealCode(code: Int): String = code.toString
    private def sealWord(word: String): String = word

    /** Call it as `stamp(code: Int)` or `stamp(word: Char)` (deprecated). */
    final def stamp[A](input: A)(implicit instance: Vault.CanStamp[A]): String = instance(this, input)

    private final def stampCode(code: Int): String = code.toString
    @deprecated("pass a code", "2.0")
    private final def stampWord(word: Char): String = word.toString

    def all: String = List(open(1), open("a"), read(6L)).mkString(" ")
  }

  object Vault {
    @implicitNotFound("open takes Int or String, not ${A}")
    private trait CanOpen[-A] {
      def apply(vault: Vault, input: A): String
    }

    private object CanOpen {
      implicit val forCode: CanOpen[Int] = (vault, code) => vault.openCode(code)
      implicit val forWord: CanOpen[String] = (vault, word) => vault.openWord(word)
    }

    @implicitNotFound("audit takes Int or String, not ${A}")
    trait CanAudit[-A] {
      def apply(vault: Vault, input: A): String
    }

    object CanAudit {
      implicit val forCode: CanAudit[Int] = (vault, code) => vault.auditCode(code)
      implicit val forWord: CanAudit[String] = (vault, word) => vault.auditWord(word)
    }

    @implicitNotFound("seal takes Int or String, not ${A}")
    private[bank] trait CanSeal[-A] {
      def apply(vault: Vault, input: A): String
    }

    private[bank] object CanSeal {
      implicit val forCode: CanSeal[Int] = (vault, code) => vault.sealCode(code)
      implicit val forWord: CanSeal[String] = (vault, word) => vault.sealWord(word)
    }

    @implicitNotFound("stamp takes Int or Char, not ${A}")
    trait CanStamp[-A] {
      def apply(vault: Vault, input: A): String
    }

    object CanStamp {
      implicit val forCode: CanStamp[Int] = (vault, code) => vault.stampCode(code)

      @deprecated("pass a code", "2.0")
      implicit val forWord: CanStamp[Char] = (vault, word) => vault.stampWord(word)
    }
  }

  class Branch extends Vault {
    def more: String = List(audit(2), audit("b"), seal(3), seal("c"), stamp(4), read("d")).mkString(" ")
  }
}

object Main {
  def main(args: Array[String]): Unit = println(new bank.Branch().all + " " + new bank.Branch().more)
}
