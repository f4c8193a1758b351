import scala.language.implicitConversions

object Amounts {
  /** Call it as `show(amount: Double, times: Int)` or `show(text: String)`. */
  def show(magnet: ShowMagnet): String = magnet()

  private def showAmountAndTimes(amount: Double, times: Int): String = amount.toString * times
  private def showText(text: String): String = text

  sealed trait ShowMagnet {
    def apply(): String
  }

  object ShowMagnet {
    implicit def fromAmountAndTimes(args: (Double, Int)): ShowMagnet = new ShowMagnet {
      def apply(): String = {
        val (amount, times) = args
        showAmountAndTimes(amount, times)
      }
    }

    implicit def fromText(text: String): ShowMagnet = new ShowMagnet {
      def apply(): String = showText(text)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = println(Amounts.show((-0).toDouble, 1) + " " + Amounts.show("a"))
}
