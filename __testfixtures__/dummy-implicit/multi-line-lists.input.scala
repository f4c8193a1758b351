// scala: 2.13
object Mailer {
  def send(
      ids: List[Int],
      subject: String,
  )(implicit
      order: Ordering[Int],
  ): String = subject + ids.max

  def send(
      addresses: List[String], // checked already
      subject: String,
  )(implicit
      order: Ordering[String], // by domain
  ): String = subject + addresses.max

  def queue(ids: List[Int])
           (implicit order: Ordering[Int],
            numeric: Numeric[Int]): String = s"${ids.max(order)} ${ids.sum}"

  def queue(prices: List[Long])
           (implicit order: Ordering[Long],
            numeric: Numeric[Long] // exact
           ): String = s"${prices.max(order)} ${prices.sum}"
}
