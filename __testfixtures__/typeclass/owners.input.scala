// cross
// method: *
// prints: 1 a 2 b
// prints: 3x2 5x2
// prints: local 1 local a
// prints: id 4 name n
// prints: key 1 text k
// prints: 2 aa
// prints: ab1
// prints: 1 s

package object shop {
  def price(cents: Int): String = cents.toString
  def price(label: String): String = label
}

package shop {
  object Syntax {
    implicit class Twice(val count: Int) extends AnyVal {
      def of(number: Int): String = (count * number).toString
      def of(text: String): String = text * count
    }
  }
}

case class Size(width: Int, height: Int) {
  def widen(by: Option[Int]): String = s"${width + by.getOrElse(0)}x$height"
  def widen(by: Option[Size]): String = s"${width + by.fold(0)(_.width)}x$height"
}

class Users {
  import Users.Id

  def find(id: Id): String = "id " + id.value
  def find(name: String): String = "name " + name

  def count(id: Id): Int = id.value
  def count(name: String): Int = name.length
}

object Users {
  final case class Id(value: Int)
}

class Table {
  class Key(val number: Int)

  def get(key: Key): String = "key " + key.number
  def get(text: String): String = "text " + text
}

final class Builder {
  private var parts = ""

  def +=(text: String): this.type = { parts += text; this }
  def +=(number: Int): this.type = { parts += number.toString; this }
  def result: String = parts
}

object Tiny { def show(n: Int): String = n.toString; def show(s: String): String = s }

object Main {
  import shop.Syntax._

  def main(args: Array[String]): Unit = {
    class Step {
      def of(xs: Vector[Int]): String = "local " + xs.mkString
      def of(xs: Vector[String]): String = "local " + xs.mkString
    }
    val table = new Table
    val users = new Users
    println(s"${shop.price(1)} ${shop.price("a")} ${users.count(Users.Id(2))} b")
    println(Size(1, 2).widen(Option(2)) + " " + Size(1, 2).widen(Option(Size(4, 4))))
    println(new Step().of(Vector(1)) + " " + new Step().of(Vector("a")))
    println(users.find(Users.Id(4)) + " " + users.find("n"))
    println(table.get(new table.Key(1)) + " " + table.get("k"))
    println(2.of(1) + " " + 2.of("a"))
    println(((new Builder += "ab") += 1).result)
    println(Tiny.show(1) + " " + Tiny.show("s"))
  }
}
