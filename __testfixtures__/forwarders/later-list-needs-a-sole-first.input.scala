// scala: 3
// prints: 21 true
// prints: 2 false
// prints: Set(1) true
// prints: a false
// prints: b false

object Runner:
  def run(step: Int => Int, from: Int)(strict: Boolean = false): String = s"${step(from)} $strict"
  def run(tags: Set[Long], from: Int, to: Int)(strict: Boolean = false): String = s"${tags.slice(from, to)} $strict"
  def run(text: String)(strict: Boolean = false): String = s"$text $strict"
  def run(letter: Char)(strict: Boolean = false): String = s"$letter $strict"

@main def Main(): Unit =
  println(Runner.run(from = 7, step = n => n * 3)(true))
  println(Runner.run(_ + 1, 1)())
  println(Runner.run(Set(1), 0, 1)(true))
  println(Runner.run("a")())
  println(Runner.run('b')())
