// scala: 3

final class Show[A](val inner: Any)
object users { class Id }
object orders { class Id }

object Instances:
  given [A](using show: Show[A]): Show[List[Option[A]]] = Show(show)
  given [A](using show: Show[A]): Show[List[Set[A]]] = Show(show)

  given Show[users.Id] = Show(1)
  given Show[orders.Id] = Show(2)

  def local: Any =
    given Show[Vector[Int]] = Show(1)
    given Show[Vector[Long]] = Show(2)
    (summon[Show[Vector[Int]]], summon[Show[Vector[Long]]])
