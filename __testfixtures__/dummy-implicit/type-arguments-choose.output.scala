trait Pairing[A] { type Other }

object Pairing {
  type Aux[A, B] = Pairing[A] { type Other = B }

  def apply[A](implicit pairing: Pairing[A]): String = "one " + apply[A, pairing.Other](pairing, DummyImplicit.dummyImplicit)
  def apply[A, B](implicit pairing: Pairing.Aux[A, B], dummy: DummyImplicit): String =
    if (pairing == null) "none" else "two"
}

object Main {
  implicit val ints: Pairing[Int] { type Other = Long } = new Pairing[Int] { type Other = Long }

  def main(args: Array[String]): Unit = println(Pairing[Int])
}
