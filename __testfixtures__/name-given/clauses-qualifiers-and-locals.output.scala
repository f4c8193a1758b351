final class Show[A](val inner: Any)
object users { class Id }
object orders { class Id }

object Instances:
  given [A](using show: Show[A]): Show[List[Option[A]]] = Show(show)
  given setListShow[A](using show: Show[A]): Show[List[Set[A]]] = Show(show)

  given Show[users.Id] = Show(1)
  given ordersIdShow: Show[orders.Id] = Show(2)

  def local: Any =
    given Show[Vector[Int]] = Show(1)
    given longVectorShow: Show[Vector[Long]] = Show(2)
    (summon[Show[Vector[Int]]], summon[Show[Vector[Long]]])
