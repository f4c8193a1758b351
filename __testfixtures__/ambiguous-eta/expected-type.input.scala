trait Search { def run: String => Int }

object Uses extends Search {
  def find(query: String): Int = 1
  def find(query: String, limit: Int): Int = 2
  def take(search: String => Int = find _): Int = search("")

  def run = find _
  val typed: String => Int = find _
  val mapped = List("a").map(find(_, 2))
  val chained = List("a") map (find _) map (_ + 1)
  val explicit = List[String => Int](find _, find(_, 2))
  val passed = take(search = find _).toString
  def shadowed(find: (String, Int) => Int) = find(_, 2)
}
