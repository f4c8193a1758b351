// prints: n Set(1)
// prints: long true 2
// prints: c 2
// prints: List(1)
// prints: id
// prints: all 1.5 0 0 0

object Query {
  def find(all: Any, a: Int = 0, b: Int = 0, c: Int = 0): String = s"all $all $a $b $c"
  def find(name: String, ids: Set[Long] = Set(1)): String = s"$name $ids"
  def find(flag: Boolean, limit: Long = 2): String = s"long $flag $limit"
  def find(flag: Boolean, limit: Int): String = s"int $flag $limit"
  def find(mark: Char, step: Int => Int = _ + 1): String = s"$mark ${step(1)}"
  def find[A](items: List[A], extra: Option[A] = None): String = (items ++ extra).toString
  def find(id: Symbol, fallback: => String = sys.error("never")): String = if (id.name == "") fallback else id.name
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
