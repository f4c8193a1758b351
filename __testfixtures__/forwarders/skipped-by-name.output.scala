final case class Job(name: String, retries: Int = 3)

object Job {
  def apply(id: Int): Job = apply(id, queue = "main", urgent = false)
  def apply(id: Int, queue: String): Job = apply(id, queue, urgent = false)
  def apply(id: Int, urgent: Boolean): Job = apply(id, queue = "main", urgent = urgent)
  def apply(id: Int, queue: String, urgent: Boolean): Job = new Job(queue + id, if (urgent) 0 else 5)
  def apply(cron: List[Int]): Job = apply(cron, low = 1, high = 9)
  def apply(cron: List[Int], low: Int): Job = apply(cron, low, high = 9)
  def apply(cron: List[Int], low: Int, high: Int): Job = new Job(s"$cron $low", high)
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Job("a"))
    println(Job(7, urgent = true))
    println(Job(List(0), low = 1, high = 2))
    println(Job(List(0), 2))
  }
}
