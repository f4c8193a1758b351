object Step {
  def from(start: String)(by: Int = 1): String = start + by
  def from(start: Int)(by: Int): String = (start + by).toString
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Step.from("n")() + Step.from(1)(by = 2) + Step.from(1)(5))
  }
}
