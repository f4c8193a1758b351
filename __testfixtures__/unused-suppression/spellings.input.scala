// rejected

object Spellings {
  // scala-overloads: ignore erasure-clash default-clash until the next release
  def a(ids: List[Int], limit: Int = 1): Int = 1
  def a(names: List[String], limit: Int = 1): Int = 2

  // scala-overloads: disable erasure-clash // warning: unused-suppression
  def b(ids: List[Int]): Int = 1
  def b(names: List[String]): Int = 2 // error: erasure-clash

  // scala-overloads: rewrote this method
  def c(ids: List[Int]): Int = 1
}
