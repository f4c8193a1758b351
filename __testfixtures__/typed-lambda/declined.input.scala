// declines: the choice is the author's
// declines: evaluate the receiver on every call
// declines: by-name parameter `body`
// declines: cannot be written at this use
class Till {
  def add(cents: Int): Int = cents
  def add(voucher: String): Int = 0
  def time(body: => Int): Int = body
  def time(body: => Int, runs: Int): Int = body * runs
  def sum(a: Int): Int = a
  def sum(a: Int, b: Int): Int = a + b
  def head[A](items: List[A]): A = items.head
  def head[A](items: List[A], fallback: A): A = items.headOption.getOrElse(fallback)

  val twoFit = add _
  val fresh = (new Till().sum _).tupled
  val byName = (time _).andThen(_ + 1)
  val generic = (head _).tupled
}
