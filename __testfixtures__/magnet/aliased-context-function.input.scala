// scala: 3
// method: run
// declines: as a context function

type Scoped[A] = String ?=> A

object Tasks:
  def run(task: Scoped[Int]): Int = task(using "scope")
  def run(task: List[Int], times: Int): Int = task.sum * times
