object Runner:
  def run(step: Int => Int, from: Int)(strict: Boolean = false): String = s"${step(from)} $strict"
  def run(tags: Set[Long], from: Int, to: Int)(strict: Boolean): String = s"${tags.slice(from, to)} $strict"
  def run(text: String)(): String = run(text)(strict = false)
  def run(text: String)(strict: Boolean): String = s"$text $strict"
  def run(letter: Char)(): String = run(letter)(strict = false)
  def run(letter: Char)(strict: Boolean): String = s"$letter $strict"

@main def Main(): Unit =
  println(Runner.run(from = 7, step = n => n * 3)(true))
  println(Runner.run(_ + 1, 1)())
  println(Runner.run(Set(1), 0, 1)(true))
  println(Runner.run("a")())
  println(Runner.run('b')())
