import scala.language.implicitConversions

object Till {
  type Cents = Long

  /** Call it as `pay(amount: Cents, payee: String)` or `pay(voucher: String)`. */
  def pay(magnet: PayMagnet): String = magnet()

  private def payAmountAndPayee(amount: Cents, payee: String): String = payee + amount
  private def payVoucher(voucher: String): String = voucher

  sealed trait PayMagnet {
    def apply(): String
  }

  object PayMagnet {
    implicit def fromAmountAndPayee(args: (Cents, String)): PayMagnet = new PayMagnet {
      def apply(): String = {
        val (amount, payee) = args
        payAmountAndPayee(amount, payee)
      }
    }

    implicit def fromVoucher(voucher: String): PayMagnet = new PayMagnet {
      def apply(): String = payVoucher(voucher)
    }
  }
}
