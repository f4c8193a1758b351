// method: check
// declines: has a type parameter `P`

object Laws {
  def check[A, P](sample: List[A])(law: A => P)(implicit show: P => String): String = sample.map(law).map(show).mkString
  def check[A, P](law: A => P)(implicit show: P => String, sample: Option[A]): String = sample.map(law).map(show).mkString
}
