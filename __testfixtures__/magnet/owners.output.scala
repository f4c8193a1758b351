import scala.language.implicitConversions

package object shop {
  /** Call it as `price(cents: Int)` or `price(label: String)`. */
  def price(magnet: PriceMagnet): String = magnet()

  private def priceCents(cents: Int): String = cents.toString
  private def priceLabel(label: String): String = label

  sealed trait PriceMagnet {
    def apply(): String
  }

  object PriceMagnet {
    implicit def fromCents(cents: Int): PriceMagnet = new PriceMagnet {
      def apply(): String = priceCents(cents)
    }

    implicit def fromLabel(label: String): PriceMagnet = new PriceMagnet {
      def apply(): String = priceLabel(label)
    }
  }
}

package shop {
  object Syntax {
    implicit class Twice(val count: Int) extends AnyVal {
      /** Call it as `of(number: Int)` or `of(text: String)`. */
      def of(magnet: Twice.OfMagnet): String = magnet(this)

      private def ofNumber(number: Int): String = (count * number).toString
      private def ofText(text: String): String = text * count
    }

    object Twice {
      sealed trait OfMagnet {
        def apply(twice: Twice): String
      }

      object OfMagnet {
        implicit def fromNumber(number: Int): OfMagnet = new OfMagnet {
          def apply(twice: Twice): String = twice.ofNumber(number)
        }

        implicit def fromText(text: String): OfMagnet = new OfMagnet {
          def apply(twice: Twice): String = twice.ofText(text)
        }
      }
    }
  }
}

case class Size(width: Int, height: Int) {
  /** Call it as `widen(by: Option[Int])` or `widen(by: Option[Size])`. */
  def widen(by: Size.WidenMagnet): String = by(this)

  private def widenIntOption(by: Option[Int]): String = s"${width + by.getOrElse(0)}x$height"
  private def widenSizeOption(by: Option[Size]): String = s"${width + by.fold(0)(_.width)}x$height"
}

object Size extends ((Int, Int) => Size) {
  override def toString: String = "Size"

  sealed trait WidenMagnet {
    def apply(size: Size): String
  }

  object WidenMagnet {
    implicit def fromIntOption(by: Option[Int]): WidenMagnet = new WidenMagnet {
      def apply(size: Size): String = size.widenIntOption(by)
    }

    implicit def fromSizeOption(by: Option[Size]): WidenMagnet = new WidenMagnet {
      def apply(size: Size): String = size.widenSizeOption(by)
    }
  }
}

class Users {
  import Users.Id

  /** Call it as `find(id: Id)` or `find(name: String)`. */
  def find(magnet: Users.FindMagnet): String = magnet(this)

  private def findId(id: Id): String = "id " + id.value
  private def findName(name: String): String = "name " + name

  /** Call it as `count(id: Id)` or `count(name: String)`. */
  def count(magnet: Users.CountMagnet): Int = magnet(this)

  private def countId(id: Id): Int = id.value
  private def countName(name: String): Int = name.length
}

object Users {
  final case class Id(value: Int)

  sealed trait FindMagnet {
    def apply(users: Users): String
  }

  object FindMagnet {
    implicit def fromId(id: Id): FindMagnet = new FindMagnet {
      def apply(users: Users): String = users.findId(id)
    }

    implicit def fromName(name: String): FindMagnet = new FindMagnet {
      def apply(users: Users): String = users.findName(name)
    }
  }

  sealed trait CountMagnet {
    def apply(users: Users): Int
  }

  object CountMagnet {
    implicit def fromId(id: Id): CountMagnet = new CountMagnet {
      def apply(users: Users): Int = users.countId(id)
    }

    implicit def fromName(name: String): CountMagnet = new CountMagnet {
      def apply(users: Users): Int = users.countName(name)
    }
  }
}

class Table {
  class Key(val number: Int)

  /** Call it as `get(key: Key)` or `get(text: String)`. */
  def get(magnet: GetMagnet): String = magnet()

  private def getKey(key: Key): String = "key " + key.number
  private def getText(text: String): String = "text " + text

  sealed trait GetMagnet {
    def apply(): String
  }

  object GetMagnet {
    implicit def fromKey(key: Key): GetMagnet = new GetMagnet {
      def apply(): String = getKey(key)
    }

    implicit def fromText(text: String): GetMagnet = new GetMagnet {
      def apply(): String = getText(text)
    }
  }
}

final class Builder {
  private var parts = ""

  /** Call it as `+=(text: String)` or `+=(number: Int)`. */
  def +=(magnet: Builder.AddMagnet): this.type = magnet(this)

  private def addText(text: String): this.type = { parts += text; this }
  private def addNumber(number: Int): this.type = { parts += number.toString; this }
  def result: String = parts
}

object Builder {
  sealed trait AddMagnet {
    def apply(builder: Builder): builder.type
  }

  object AddMagnet {
    implicit def fromText(text: String): AddMagnet = new AddMagnet {
      def apply(builder: Builder): builder.type = builder.addText(text)
    }

    implicit def fromNumber(number: Int): AddMagnet = new AddMagnet {
      def apply(builder: Builder): builder.type = builder.addNumber(number)
    }
  }
}

object Tiny {
  /** Call it as `show(n: Int)` or `show(s: String)`. */
  def show(magnet: ShowMagnet): String = magnet()

  private def showInt(n: Int): String = n.toString; private def showString(s: String): String = s

  sealed trait ShowMagnet {
    def apply(): String
  }

  object ShowMagnet {
    implicit def fromInt(n: Int): ShowMagnet = new ShowMagnet {
      def apply(): String = showInt(n)
    }

    implicit def fromString(s: String): ShowMagnet = new ShowMagnet {
      def apply(): String = showString(s)
    }
  } }

object Main {
  import shop.Syntax._

  def main(args: Array[String]): Unit = {
    class Step {
      /** Call it as `of(xs: Vector[Int])` or `of(xs: Vector[String])`. */
      def of(xs: Step.OfMagnet): String = xs(this)

      private def ofIntVector(xs: Vector[Int]): String = "local " + xs.mkString
      private def ofStringVector(xs: Vector[String]): String = "local " + xs.mkString
    }

    object Step {
      sealed trait OfMagnet {
        def apply(step: Step): String
      }

      object OfMagnet {
        implicit def fromIntVector(xs: Vector[Int]): OfMagnet = new OfMagnet {
          def apply(step: Step): String = step.ofIntVector(xs)
        }

        implicit def fromStringVector(xs: Vector[String]): OfMagnet = new OfMagnet {
          def apply(step: Step): String = step.ofStringVector(xs)
        }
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
