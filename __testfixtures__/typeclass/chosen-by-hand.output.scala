import scala.annotation.implicitNotFound

final case class Codec[A](name: String)

class Store {
  /** Call it as `put(number: Int)`, `put(text: String)` or `put(width: Int, height: Int)`. */
  def put[A](input: A)(implicit instance: Store.CanPut[A]): String = instance(this, input)

  private def putNumber(number: Int)(implicit codec: Codec[Int]): String = s"$number ${codec.name}"
  private def putText(text: String)(implicit codec: Codec[String]): String = s"$text ${codec.name}"
  private def putWidthAndHeight(width: Int, height: Int)(implicit codec: Codec[Long]): String =
    s"${width}x$height ${codec.name}"
}

object Store {
  @implicitNotFound("put takes Int, String or (Int, Int), not ${A}")
  trait CanPut[-A] {
    def apply(store: Store, input: A): String
  }

  object CanPut {
    implicit def forNumber(implicit codec: Codec[Int]): CanPut[Int] =
      (store, number) => store.putNumber(number)(using codec)

    implicit def forText(implicit codec: Codec[String]): CanPut[String] =
      (store, text) => store.putText(text)(using codec)

    implicit def forWidthAndHeight(implicit codec: Codec[Long]): CanPut[(Int, Int)] =
      { case (store, (width, height)) => store.putWidthAndHeight(width, height)(using codec) }
  }
}

object Step {
  /** Call it as `area(side: Int)` or `area(width: Int, height: Int)`. */
  def area[A](input: A)(implicit instance: CanArea[A]): Int = instance(input)

  private def areaSide(side: Int): Int = side * side
  private def areaWidthAndHeight(width: Int, height: Int): Int = width / height

  @implicitNotFound("area takes Int or (Int, Int), not ${A}")
  trait CanArea[-A] {
    def apply(input: A): Int
  }

  object CanArea {
    implicit val forSide: CanArea[Int] = side => areaSide(side)
    implicit val forWidthAndHeight: CanArea[(Int, Int)] = { case (width, height) => areaWidthAndHeight(width, height) }
  }
}

object Syntax {
  implicit class Wrapper(number: Int) {
    /** Call it as `tagged(text: String)` or `tagged(flag: Boolean)`. */
    def tagged[A](input: A)(implicit instance: Wrapper.CanTagged[A]): String = instance(this, input)

    private def taggedText(text: String): String = s"$number $text"
    private def taggedFlag(flag: Boolean): String = s"$number $flag"
  }

  object Wrapper {
    @implicitNotFound("tagged takes String or Boolean, not ${A}")
    trait CanTagged[-A] {
      def apply(wrapper: Wrapper, input: A): String
    }

    object CanTagged {
      implicit val forText: CanTagged[String] = (wrapper, text) => wrapper.taggedText(text)
      implicit val forFlag: CanTagged[Boolean] = (wrapper, flag) => wrapper.taggedFlag(flag)
    }
  }
}

object Main {
  import Syntax._

  def main(args: Array[String]): Unit = {
    val store = new Store
    val ratio: (Int, Int) => Int = Step.area(_, _)
    val hand = "by hand"
    println(List(store.put(1)(Store.CanPut.forNumber(Codec(hand))), store.put("a")(Store.CanPut.forText(Codec(hand))), store.put(2, 3)(Store.CanPut.forWidthAndHeight(Codec(hand)))).mkString(", "))
    println(s"${Step.area(4, 2)} ${ratio(16, 2)}")
    println(s"${List(1).map(Step.area(_))} 6")
    println(3.tagged("wrapped"))
  }
}
