object Twice {
  def size(xs: List[Int]): Int = xs.size
  def size(ys: List[Int]): String = ys.mkString // error: erasure-clash

  def head[A](xs: List[A]): A = xs.head
  def head[B](xs: List[B]): Option[B] = xs.headOption // error: erasure-clash

  val limit: Int = 1
  def limit(): String = "one" // error: erasure-clash
}
