import scala.language.implicitConversions

package bank {
  class Vault {
    /** Call it as `open(code: Int)` or `open(word: String)`. */
    private def open(magnet: Vault.OpenMagnet): String = magnet(this)

    private def openCode(code: Int): String = code.toString
    private def openWord(word: String): String = word

    def read(word: String): String = word
    private def read(code: Long): String = "secret".take(code.toInt)

    /** Call it as `audit(code: Int)` or `audit(word: String)`. */
    protected def audit(magnet: Vault.AuditMagnet): String = magnet(this)

    private def auditCode(code: Int): String = code.toString
    private def auditWord(word: String): String = word

    /** Call it as `seal(code: Int)` or `seal(word: String)`. */
    private[bank] def seal(magnet: Vault.SealMagnet): String = magnet(this)

    private def sealCode(code: Int): String = code.toString
    private def sealWord(word: String): String = word

    /** Call it as `stamp(code: Int)` or `stamp(word: Char)` (deprecated). */
    final def stamp(magnet: Vault.StampMagnet): String = magnet(this)

    private final def stampCode(code: Int): String = code.toString
    @deprecated("pass a code", "2.0")
    private final def stampWord(word: Char): String = word.toString

    def all: String = List(open(1), open("a"), read(6L)).mkString(" ")
  }

  object Vault {
    private sealed trait OpenMagnet {
      def apply(vault: Vault): String
    }

    private object OpenMagnet {
      implicit def fromCode(code: Int): OpenMagnet = new OpenMagnet {
        def apply(vault: Vault): String = vault.openCode(code)
      }

      implicit def fromWord(word: String): OpenMagnet = new OpenMagnet {
        def apply(vault: Vault): String = vault.openWord(word)
      }
    }

    sealed trait AuditMagnet {
      def apply(vault: Vault): String
    }

    object AuditMagnet {
      implicit def fromCode(code: Int): AuditMagnet = new AuditMagnet {
        def apply(vault: Vault): String = vault.auditCode(code)
      }

      implicit def fromWord(word: String): AuditMagnet = new AuditMagnet {
        def apply(vault: Vault): String = vault.auditWord(word)
      }
    }

    private[bank] sealed trait SealMagnet {
      def apply(vault: Vault): String
    }

    private[bank] object SealMagnet {
      implicit def fromCode(code: Int): SealMagnet = new SealMagnet {
        def apply(vault: Vault): String = vault.sealCode(code)
      }

      implicit def fromWord(word: String): SealMagnet = new SealMagnet {
        def apply(vault: Vault): String = vault.sealWord(word)
      }
    }

    sealed trait StampMagnet {
      def apply(vault: Vault): String
    }

    object StampMagnet {
      implicit def fromCode(code: Int): StampMagnet = new StampMagnet {
        def apply(vault: Vault): String = vault.stampCode(code)
      }

      @deprecated("pass a code", "2.0")
      implicit def fromWord(word: Char): StampMagnet = new StampMagnet {
        def apply(vault: Vault): String = vault.stampWord(word)
      }
    }
  }

  class Branch extends Vault {
    def more: String = List(audit(2), audit("b"), seal(3), seal("c"), stamp(4), read("d")).mkString(" ")
  }
}

object Main {
  def main(args: Array[String]): Unit = println(new bank.Branch().all + " " + new bank.Branch().more)
}
