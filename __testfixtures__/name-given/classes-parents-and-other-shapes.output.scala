trait Show[A]

trait Basics:
  given Show[Set[Int]] = null

object Instances extends Basics:
  given stringSetShow: Show[Set[String]] = null

  given [A]: Show[List[Option[A]]] with {}
  given vectorListShow[A](using Show[A]): Show[List[Vector[A]]] with {}

  given Show[Int => String] = null
  given intToLongShow: Show[Int => Long] = null

  given Show[Int | String] = null
  given intLongShow: Show[Int | Long] = null
