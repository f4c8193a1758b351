// prints: Job(a,3)
// prints: Job(main7,0)
// prints: Job(List(0) 1,2)
// prints: Job(List(0) 2,9)

final case class Job(name: String, retries: Int = 3)

object Job {
  def apply(id: Int, queue: String = "main", urgent: Boolean = false): Job = new Job(queue + id, if (urgent) 0 else 5)
  def apply(cron: List[Int], low: Int = 1, high: Int = 9): Job = new Job(s"$cron $low", high)
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Job("a"))
    println(Job(7, urgent = true))
    println(Job(List(0), high = 2))
    println(Job(List(0), 2))
  }
}
