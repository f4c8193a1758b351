import scala.language.implicitConversions

final case class Step(size: Int) {
  /** Call it as `grow(by: Int)` or `grow(by: String)`. */
  def grow(by: Step.GrowMagnet): Int = by(this)

  private def growInt(by: Int): Int = size + by
  private def growString(by: String): Int = size + by.length
}

object Step extends (Int => Step) {
  override def toString: String = "Step"

  sealed trait GrowMagnet {
    def apply(step: Step): Int
  }

  object GrowMagnet {
    implicit def fromInt(by: Int): GrowMagnet = new GrowMagnet {
      def apply(step: Step): Int = step.growInt(by)
    }

    implicit def fromString(by: String): GrowMagnet = new GrowMagnet {
      def apply(step: Step): Int = step.growString(by)
    }
  }
}

final case class Token protected (text: String) {
  /** Call it as `join(code: Int)` or `join(more: String)`. */
  def join(magnet: Token.JoinMagnet): String = magnet(this)

  private def joinCode(code: Int): String = text + code
  private def joinMore(more: String): String = text + more
}

object Token {
  override def toString: String = "Token"

  sealed trait JoinMagnet {
    def apply(token: Token): String
  }

  object JoinMagnet {
    implicit def fromCode(code: Int): JoinMagnet = new JoinMagnet {
      def apply(token: Token): String = token.joinCode(code)
    }

    implicit def fromMore(more: String): JoinMagnet = new JoinMagnet {
      def apply(token: Token): String = token.joinMore(more)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = println(s"$Step ${Step(1).grow("ab")} $Token")
}
