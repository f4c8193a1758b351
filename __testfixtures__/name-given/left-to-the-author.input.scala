// scala: 3
// declines: mentions `given_Show_List`, which could mean either
// declines: two of them have the same type

final class Show[A]

object Instances:
  given Show[List[Int]] = Show()
  given Show[List[Long]] = Show()
  val first: Any = given_Show_List

  given Show[Int] = Show()
  given Show[Int] = Show()
