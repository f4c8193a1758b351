trait DoneListener { def onDone(job: Job): Unit }
trait Callback extends (Job => Unit)

class Job {
  def whenDone(listener: DoneListener): Int = 1
  def whenDone(action: Job => Unit): Int = 2
  val done: Int = whenDone(job => println(job))

  def onStart(callback: Callback): Int = 1
  def onStart[U](action: Job => U): Int = 2
  val started: Int = onStart(job => println(job))
}
