object Query {
  def find(all: Any, a: Int = 0, b: Int = 0, c: Int = 0): String = s"all $all $a $b $c"
  def find(name: String): String = find(name, ids = (Set(1): Set[Long]))
  def find(name: String, ids: Set[Long]): String = s"$name $ids"
  def find(flag: Boolean): String = find(flag, limit = 2L)
  def find(flag: Boolean, limit: Long): String = s"long $flag $limit"
  def find(flag: Boolean, limit: Int): String = s"int $flag $limit"
  def find(mark: Char): String = find(mark, step = ((_ + 1): (Int => Int)))
  def find(mark: Char, step: Int => Int): String = s"$mark ${step(1)}"
  def find[A](items: List[A]): String = find[A](items, extra = None)
  def find[A](items: List[A], extra: Option[A]): String = (items ++ extra).toString
  def find(id: Symbol): String = find(id, fallback = sys.error("never"))
  def find(id: Symbol, fallback: => String): String = if (id.name == "") fallback else id.name
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Query.find("n"))
    println(Query.find(true))
    println(Query.find('c'))
    println(Query.find(List(1)))
    println(Query.find(Symbol("id")))
    println(Query.find(1.5))
  }
}
