trait Store:
  def put(name: String)(copies: Int = 1): String
  def put(id: Int)(): String = put(id)(copies = 2)
  def put(id: Int)(copies: Int): String

class Depot extends Store:
  def put(name: String)(copies: Int): String = s"name $name $copies"
  override def put(id: Int)(): String = put(id)(copies = 2)
  def put(id: Int)(copies: Int): String = s"id $id $copies"

object Main:
  def main(args: Array[String]): Unit =
    println(Depot().put("a")() + Depot().put(7)())
    println((Depot(): Store).put(7)() + Depot().put(7)(3))
