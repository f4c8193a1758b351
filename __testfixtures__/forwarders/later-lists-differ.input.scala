// cross
// note: new calls must pass every argument
// prints: n136

object Step {
  def from(start: String)(by: Int = 1): String = start + by
  def from(start: Int)(by: Int = 2): String = (start + by).toString
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Step.from("n")() + Step.from(1)() + Step.from(1)(5))
  }
}
