object Uses {
  def find(query: String): Int = 1
  def find(query: String, limit: Int): Int = 2
  def add(cents: Int, times: Int): Int = 1
  def add(voucher: String, times: Int): Int = 2

  val plain = find _ // error: ambiguous-eta
  val selected: String => Int = (find _).andThen(_ + 1) // error: ambiguous-eta
  val infix = find _ andThen (_ + 1) // error: ambiguous-eta
  val nested = Seq(Some(find _)) // error: ambiguous-eta
  val keyed = Map("all" -> (find _)) // error: ambiguous-eta
  val twoFit = List(add(_, 2)) // error: ambiguous-eta
  def last = {
    println()
    find _ // error: ambiguous-eta
  }
}
