class Quantity(val amount: Double) {
  def *(factor: Double): Quantity = new Quantity(amount * factor)
}
final class Density(val amount: Double)

class Volume(litres: Double) extends Quantity(litres) {
  /** Call it as `*(density: Density): Quantity` or `*(label: String): String`. */
  def *[R](magnet: Volume.TimesMagnet[R]): R = magnet.run(this)

  private def timesDensity(density: Density): Quantity = new Quantity(amount * density.amount)
  private def timesLabel(label: String): String = label
}

object Volume {
  sealed abstract class TimesMagnet[R](val run: Volume => R)

  object TimesMagnet {
    implicit class FromDensity(density: Density)
      extends TimesMagnet((volume: Volume) => volume.timesDensity(density))

    implicit class FromLabel(label: String)
      extends TimesMagnet((volume: Volume) => volume.timesLabel(label))
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val volume = new Volume(2)
    val mass: Quantity = volume * new Density(3)
    println(s"${mass.amount} ${(volume * 2.0).amount} ${volume * "x"}")
  }
}
