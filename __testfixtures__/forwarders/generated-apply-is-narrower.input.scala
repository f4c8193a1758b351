// prints: Job(1,3)
// prints: Job(-1,1)

final case class Job(id: Int, retries: Int = 3)

object Job {
  def apply(id: Long, retries: Int = 1): Job = new Job(-id.toInt, retries)
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Job(1))
    println(Job(1L))
  }
}
