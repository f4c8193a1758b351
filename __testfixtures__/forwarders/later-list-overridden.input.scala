// scala: 3
// prints: name a 1id 7 2
// prints: id 7 2id 7 3

trait Store:
  def put(name: String)(copies: Int = 1): String
  def put(id: Int)(copies: Int = 2): String

class Depot extends Store:
  def put(name: String)(copies: Int): String = s"name $name $copies"
  def put(id: Int)(copies: Int): String = s"id $id $copies"

object Main:
  def main(args: Array[String]): Unit =
    println(Depot().put("a")() + Depot().put(7)())
    println((Depot(): Store).put(7)() + Depot().put(7)(3))
