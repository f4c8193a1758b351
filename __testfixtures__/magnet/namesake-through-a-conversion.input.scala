// method: apply
// declines: would compete with the merged method

final case class Amount(value: BigDecimal)

object Amount {
  def apply(whole: Int): Amount = new Amount(BigDecimal(whole))
  def apply(text: String): Amount = new Amount(BigDecimal(text))
}
