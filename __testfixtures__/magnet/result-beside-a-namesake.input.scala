// method: Volume.*
// prints: 6.0 4.0 x

class Quantity(val amount: Double) {
  def *(factor: Double): Quantity = new Quantity(amount * factor)
}
final class Density(val amount: Double)

class Volume(litres: Double) extends Quantity(litres) {
  def *(density: Density): Quantity = new Quantity(amount * density.amount)
  def *(label: String): String = label
}

object Main {
  def main(args: Array[String]): Unit = {
    val volume = new Volume(2)
    val mass: Quantity = volume * new Density(3)
    println(s"${mass.amount} ${(volume * 2.0).amount} ${volume * "x"}")
  }
}
