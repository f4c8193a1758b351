object Choices {
  import library.Remote._
  def pick(one: Option[Int]): Int = 1
  def pick(one: scala.Option[Int]): Int = 2 // warning: erasure-clash
}
