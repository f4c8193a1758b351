// rejected

object Kept {
  // scala-overloads: ignore erasure-clash -- generated code
  def a(ids: List[Int]): Int = 1
  def a(names: List[String]): Int = 2

  def b(ids: List[Int]): Int = 1
  def b(names: List[String]): Int = 2 // scala-overloads: ignore erasure-clash

  @SuppressWarnings(Array("unchecked", "scala-overloads:erasure-clash"))
  def c(ids: List[Int]): Int = 1
  def c(names: List[String]): Int = 2

  val text = "// scala-overloads: ignore erasure-clash"
  def d(ids: List[Int]): Int = 1
  def d(names: List[String]): Int = 2 // error: erasure-clash
}

/* scala-overloads: ignore */
object Whole {
  def a(ids: List[Int]): Int = 1
  def a(names: List[String]): Int = 2
}

object Stale {
  // scala-overloads: ignore erasure-clash // warning: unused-suppression
  def a(ids: List[Int]): Int = 1

  @SuppressWarnings(Array("scala-overloads:result-only-overload")) // warning: unused-suppression
  def b(ids: List[Int]): Int = 1

  // scala-overloads: ignore erasure-crash // warning: unused-suppression
  def c(ids: List[Int]): Int = 1
  def c(names: List[String]): Int = 2 // error: erasure-clash
}
