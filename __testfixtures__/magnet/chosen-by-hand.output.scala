import scala.language.implicitConversions

final case class Codec[A](name: String)

class Store {
  /** Call it as `put(number: Int)`, `put(text: String)` or `put(width: Int, height: Int)`. */
  def put(magnet: Store.PutMagnet): String = magnet(this)

  private def putNumber(number: Int)(implicit codec: Codec[Int]): String = s"$number ${codec.name}"
  private def putText(text: String)(implicit codec: Codec[String]): String = s"$text ${codec.name}"
  private def putWidthAndHeight(width: Int, height: Int)(implicit codec: Codec[Long]): String =
    s"${width}x$height ${codec.name}"
}

object Store {
  sealed trait PutMagnet {
    def apply(store: Store): String
  }

  object PutMagnet {
    implicit def fromNumber(number: Int)(implicit codec: Codec[Int]): PutMagnet = new PutMagnet {
      def apply(store: Store): String = store.putNumber(number)(using codec)
    }

    implicit def fromText(text: String)(implicit codec: Codec[String]): PutMagnet = new PutMagnet {
      def apply(store: Store): String = store.putText(text)(using codec)
    }

    implicit def fromWidthAndHeight(args: (Int, Int))(implicit codec: Codec[Long]): PutMagnet = new PutMagnet {
      def apply(store: Store): String = {
        val (width, height) = args
        store.putWidthAndHeight(width, height)(using codec)
      }
    }
  }
}

object Step {
  /** Call it as `from(start: String)(by: Int = 10): String` or `from(start: Int)(by: Long = 3L): Long`. */
  def from(start: FromMagnet): start.Result = start()

  private def fromString(start: String)(by: Int): String = start + by
  private def fromInt(start: Int)(by: Long): Long = start + by

  /** Call it as `area(side: Int)` or `area(width: Int, height: Int)`. */
  def area(magnet: AreaMagnet): Int = magnet()

  private def areaSide(side: Int): Int = side * side
  private def areaWidthAndHeight(width: Int, height: Int): Int = width / height

  sealed trait FromMagnet {
    type Result
    def apply(): Result
  }

  object FromMagnet {
    implicit def ofString(start: String): FromMagnet { type Result = AfterString } = new FromMagnet {
      type Result = AfterString
      def apply(): Result = new AfterString {
        def apply(by: Int): String = fromString(start)(by)
      }
    }

    implicit def ofInt(start: Int): FromMagnet { type Result = AfterInt } = new FromMagnet {
      type Result = AfterInt
      def apply(): Result = new AfterInt {
        def apply(by: Long): Long = fromInt(start)(by)
      }
    }

    sealed trait AfterString {
      def apply(by: Int = 10): String
    }

    sealed trait AfterInt {
      def apply(by: Long = 3L): Long
    }
  }

  sealed trait AreaMagnet {
    def apply(): Int
  }

  object AreaMagnet {
    implicit def fromSide(side: Int): AreaMagnet = new AreaMagnet {
      def apply(): Int = areaSide(side)
    }

    implicit def fromWidthAndHeight(args: (Int, Int)): AreaMagnet = new AreaMagnet {
      def apply(): Int = {
        val (width, height) = args
        areaWidthAndHeight(width, height)
      }
    }
  }
}

object Syntax {
  implicit class Wrapper(number: Int) {
    /** Call it as `tagged(text: String)` or `tagged(flag: Boolean)`. */
    def tagged(magnet: Wrapper.TaggedMagnet): String = magnet(this)

    private def taggedText(text: String): String = s"$number $text"
    private def taggedFlag(flag: Boolean): String = s"$number $flag"
  }

  object Wrapper {
    sealed trait TaggedMagnet {
      def apply(wrapper: Wrapper): String
    }

    object TaggedMagnet {
      implicit def fromText(text: String): TaggedMagnet = new TaggedMagnet {
        def apply(wrapper: Wrapper): String = wrapper.taggedText(text)
      }

      implicit def fromFlag(flag: Boolean): TaggedMagnet = new TaggedMagnet {
        def apply(wrapper: Wrapper): String = wrapper.taggedFlag(flag)
      }
    }
  }
}

object Main {
  import Syntax._

  def main(args: Array[String]): Unit = {
    val store = new Store
    val ratio: (Int, Int) => Int = Step.area(_, _)
    val hand = "by hand"
    println(List(store.put(Store.PutMagnet.fromNumber(1)(Codec(hand))), store.put(Store.PutMagnet.fromText("a")(Codec(hand))), store.put(Store.PutMagnet.fromWidthAndHeight((2, 3))(Codec(hand)))).mkString(", "))
    println(s"${Step.from("n")()} ${Step.from(1)()} ${Step.from("n")(1)} ${Step.from(1)(by = 1L)}")
    println(s"${Step.area(4, 2)} ${ratio(16, 2)}")
    println(s"${List(1).map(Step.area(_))} 6")
    println(3.tagged("wrapped"))
  }
}
