// scala: 3
object Users:
  def find(id: Int): String = id.toString
  def find(name: String, limit: Int): String = name.take(limit)

  val finder = find // error: ambiguous-eta

object Client:
  def finder = Users.find // error: ambiguous-eta
