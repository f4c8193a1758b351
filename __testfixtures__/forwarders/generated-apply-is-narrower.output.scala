final case class Job(id: Int, retries: Int = 3)

object Job {
  def apply(id: Int): Job = new Job(id)
  def apply(id: Long): Job = apply(id, retries = 1)
  def apply(id: Long, retries: Int): Job = new Job(-id.toInt, retries)
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Job(1))
    println(Job(1L))
  }
}
