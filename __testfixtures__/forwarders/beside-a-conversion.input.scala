// prints: tea 5g 2min
// prints: Blend(chai) 7g 2min
// prints: Blend(mate) 12g 4min
import scala.language.implicitConversions

final case class Blend(name: String)
final case class Grams(amount: Int)

object Grams {
  implicit def fromInt(amount: Int): Grams = Grams(amount)
}

object Kettle {
  def brew(name: String, dose: Grams = Grams(5), minutes: Int = 3): String = s"$name ${dose.amount}g ${minutes}min"
  def brew(blend: Blend, dose: Grams = Grams(7), minutes: Int = 4): String = s"$blend ${dose.amount}g ${minutes}min"
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Kettle.brew("tea", minutes = 2))
    println(Kettle.brew(Blend("chai"), minutes = 2))
    println(Kettle.brew(Blend("mate"), 12))
  }
}
