// scala: 3

trait Show[A]

trait Basics:
  given Show[Set[Int]] = null

object Instances extends Basics:
  given Show[Set[String]] = null

  given [A]: Show[List[Option[A]]] with {}
  given [A](using Show[A]): Show[List[Vector[A]]] with {}

  given Show[Int => String] = null
  given Show[Int => Long] = null

  given Show[Int | String] = null
  given Show[Int | Long] = null
