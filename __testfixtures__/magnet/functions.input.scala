// cross
// method: *
// prints: thunk a, text b
// prints: step 2, text c
// prints: mapper 1

object Runner {
  def run(thunk: () => String): String = "thunk " + thunk()
  def run(text: String): String = "text " + text

  def turn(step: Int => String, from: Int): String = "step " + step(from)
  def turn(text: String, from: Int): String = "text " + text.drop(from)
}

class Dial(val position: Int) {
  def read(mapper: Dial => String): String = "mapper " + mapper(this)
  def read(text: String): String = text
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Runner.run(() => "a") + ", " + Runner.run("b"))
    println(Runner.turn((n: Int) => n.toString, 2) + ", " + Runner.turn("c", 0))
    println(new Dial(1).read((dial: Dial) => dial.position.toString))
  }
}
