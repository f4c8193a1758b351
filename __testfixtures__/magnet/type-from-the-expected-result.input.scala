// scala: 2.13 3
// method: *
// prints: 1 3 2

class Hasher[T](val hash: T => Long)

object Hashers {
  def of[T](hash: T => Long): Hasher[T] = new Hasher(hash)
  def of[T](hash: T => Long, salt: Long): Hasher[T] = new Hasher(value => hash(value) + salt)

  def next(state: Int, step: Int): Int = state + step
  def next(states: Set[Int], step: Int): Int = next(states, next(_, step))
  def next(states: Set[Int], advance: Int => Int): Int = states.map(advance).sum
}

object Main {
  val bytes: Hasher[Byte] = Hashers.of(_.toLong)
  val texts: Hasher[String] = Hashers.of(text => text.length.toLong, 1L)

  def main(args: Array[String]): Unit = println(s"${bytes.hash(1)} ${texts.hash("ab")} ${Hashers.next(Set(1), 1)}")
}
