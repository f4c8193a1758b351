// says: type arguments are erased

object Results {
  def show(result: Int Either String): String = result.toString
  def show(result: String Either Int): String = result.toString // error: erasure-clash
}
