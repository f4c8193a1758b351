// scala: 2.13
// method: pay
// note: pass a narrower number among several arguments

object Till {
  type Cents = Long

  def pay(amount: Cents, payee: String): String = payee + amount
  def pay(voucher: String): String = voucher
}
