class Totals {
  def of(ids: List[Int]): Int = ids.sum
  def of(names: List[String]): String = names.mkString // info: result-only-overload

  def all(ids: Int*): Int = ids.sum
  def all(names: Set[String]): String = names.mkString
}

class MoreTotals extends Totals {
  def all(flags: Set[Boolean]): Boolean = flags(true) // info: result-only-overload
}

class Overriding extends Totals {
  override def of(ids: List[Int]): Int = 0
}
