// cross
// prints: one two
trait Pairing[A] { type Other }

object Pairing {
  type Aux[A, B] = Pairing[A] { type Other = B }

  def apply[A](implicit pairing: Pairing[A]): String = "one " + apply[A, pairing.Other](pairing)
  def apply[A, B](implicit pairing: Pairing.Aux[A, B]): String = if (pairing == null) "none" else "two"
}

object Main {
  implicit val ints: Pairing[Int] { type Other = Long } = new Pairing[Int] { type Other = Long }

  def main(args: Array[String]): Unit = println(Pairing[Int])
}
