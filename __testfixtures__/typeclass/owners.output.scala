import scala.annotation.implicitNotFound

package object shop {
  /** Call it as `price(cents: Int)` or `price(label: String)`. */
  def price[A](input: A)(implicit instance: CanPrice[A]): String = instance(input)

  private def priceCents(cents: Int): String = cents.toString
  private def priceLabel(label: String): String = label

  @implicitNotFound("price takes Int or String, not ${A}")
  trait CanPrice[-A] {
    def apply(input: A): String
  }

  object CanPrice {
    implicit val forCents: CanPrice[Int] = cents => priceCents(cents)
    implicit val forLabel: CanPrice[String] = label => priceLabel(label)
  }
}

package shop {
  object Syntax {
    implicit class Twice(val count: Int) extends AnyVal {
      /** Call it as `of(number: Int)` or `of(text: String)`. */
      def of[A](input: A)(implicit instance: Twice.CanOf[A]): String = instance(this, input)

      private def ofNumber(number: Int): String = (count * number).toString
      private def ofText(text: String): String = text * count
    }

    object Twice {
      @implicitNotFound("of takes Int or String, not ${A}")
      trait CanOf[-A] {
        def apply(twice: Twice, input: A): String
      }

      object CanOf {
        implicit val forNumber: CanOf[Int] = new CanOf[Int] {
          def apply(twice: Twice, number: Int): String = twice.ofNumber(number)
        }

        implicit val forText: CanOf[String] = new CanOf[String] {
          def apply(twice: Twice, text: String): String = twice.ofText(text)
        }
      }
    }
  }
}

case class Size(width: Int, height: Int) {
  /** Call it as `widen(by: Option[Int])` or `widen(by: Option[Size])`. */
  def widen[A](by: A)(implicit instance: Size.CanWiden[A]): String = instance(this, by)

  private def widenIntOption(by: Option[Int]): String = s"${width + by.getOrElse(0)}x$height"
  private def widenSizeOption(by: Option[Size]): String = s"${width + by.fold(0)(_.width)}x$height"
}

object Size extends ((Int, Int) => Size) {
  override def toString: String = "Size"

  @implicitNotFound("widen takes Option[Int] or Option[Size], not ${A}")
  trait CanWiden[-A] {
    def apply(size: Size, by: A): String
  }

  object CanWiden {
    implicit val forIntOption: CanWiden[Option[Int]] = (size, by) => size.widenIntOption(by)
    implicit val forSizeOption: CanWiden[Option[Size]] = (size, by) => size.widenSizeOption(by)
  }
}

class Users {
  import Users.Id

  /** Call it as `find(id: Id)` or `find(name: String)`. */
  def find[A](input: A)(implicit instance: Users.CanFind[A]): String = instance(this, input)

  private def findId(id: Id): String = "id " + id.value
  private def findName(name: String): String = "name " + name

  /** Call it as `count(id: Id)` or `count(name: String)`. */
  def count[A](input: A)(implicit instance: Users.CanCount[A]): Int = instance(this, input)

  private def countId(id: Id): Int = id.value
  private def countName(name: String): Int = name.length
}

object Users {
  final case class Id(value: Int)

  @implicitNotFound("find takes Id or String, not ${A}")
  trait CanFind[-A] {
    def apply(users: Users, input: A): String
  }

  object CanFind {
    implicit val forId: CanFind[Id] = (users, id) => users.findId(id)
    implicit val forName: CanFind[String] = (users, name) => users.findName(name)
  }

  @implicitNotFound("count takes Id or String, not ${A}")
  trait CanCount[-A] {
    def apply(users: Users, input: A): Int
  }

  object CanCount {
    implicit val forId: CanCount[Id] = (users, id) => users.countId(id)
    implicit val forName: CanCount[String] = (users, name) => users.countName(name)
  }
}

class Table {
  class Key(val number: Int)

  /** Call it as `get(key: Key)` or `get(text: String)`. */
  def get[A](input: A)(implicit instance: CanGet[A]): String = instance(input)

  private def getKey(key: Key): String = "key " + key.number
  private def getText(text: String): String = "text " + text

  @implicitNotFound("get takes Key or String, not ${A}")
  trait CanGet[-A] {
    def apply(input: A): String
  }

  object CanGet {
    implicit val forKey: CanGet[Key] = key => getKey(key)
    implicit val forText: CanGet[String] = text => getText(text)
  }
}

final class Builder {
  private var parts = ""

  /** Call it as `+=(text: String)` or `+=(number: Int)`. */
  def +=[A](input: A)(implicit instance: Builder.CanAdd[A]): this.type = instance(this, input)

  private def addText(text: String): this.type = { parts += text; this }
  private def addNumber(number: Int): this.type = { parts += number.toString; this }
  def result: String = parts
}

object Builder {
  @implicitNotFound("+= takes String or Int, not ${A}")
  trait CanAdd[-A] {
    def apply(builder: Builder, input: A): builder.type
  }

  object CanAdd {
    implicit val forText: CanAdd[String] = new CanAdd[String] {
      def apply(builder: Builder, text: String): builder.type = builder.addText(text)
    }

    implicit val forNumber: CanAdd[Int] = new CanAdd[Int] {
      def apply(builder: Builder, number: Int): builder.type = builder.addNumber(number)
    }
  }
}

object Tiny {
  /** Call it as `show(n: Int)` or `show(s: String)`. */
  def show[A](input: A)(implicit instance: CanShow[A]): String = instance(input)

  private def showInt(n: Int): String = n.toString; private def showString(s: String): String = s

  @implicitNotFound("show takes Int or String, not ${A}")
  trait CanShow[-A] {
    def apply(input: A): String
  }

  object CanShow {
    implicit val forInt: CanShow[Int] = n => showInt(n)
    implicit val forString: CanShow[String] = s => showString(s)
  } }

object Main {
  import shop.Syntax._

  def main(args: Array[String]): Unit = {
    class Step {
      /** Call it as `of(xs: Vector[Int])` or `of(xs: Vector[String])`. */
      def of[A](xs: A)(implicit instance: Step.CanOf[A]): String = instance(this, xs)

      private def ofIntVector(xs: Vector[Int]): String = "local " + xs.mkString
      private def ofStringVector(xs: Vector[String]): String = "local " + xs.mkString
    }

    object Step {
      @implicitNotFound("of takes Vector[Int] or Vector[String], not ${A}")
      trait CanOf[-A] {
        def apply(step: Step, xs: A): String
      }

      object CanOf {
        implicit val forIntVector: CanOf[Vector[Int]] = (step, xs) => step.ofIntVector(xs)
        implicit val forStringVector: CanOf[Vector[String]] = (step, xs) => step.ofStringVector(xs)
      }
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
