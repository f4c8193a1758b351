import scala.language.implicitConversions

final case class Blend(name: String)
final case class Grams(amount: Int)

object Grams {
  implicit def fromInt(amount: Int): Grams = Grams(amount)
}

object Kettle {
  def brew(name: String, dose: Grams = Grams(5), minutes: Int = 3): String = s"$name ${dose.amount}g ${minutes}min"
  def defaultBrewDose: Grams = Grams(7)
  def brew(blend: Blend): String = brew(blend, dose = Grams(7), minutes = 4)
  def brew(blend: Blend, dose: Grams): String = brew(blend, dose, minutes = 4)
  def brew(blend: Blend, dose: Grams, minutes: Int): String = s"$blend ${dose.amount}g ${minutes}min"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Kettle.brew("tea", minutes = 2))
    println(Kettle.brew(Blend("chai"), dose = Kettle.defaultBrewDose, minutes = 2))
    println(Kettle.brew(Blend("mate"), 12))
  }
}
