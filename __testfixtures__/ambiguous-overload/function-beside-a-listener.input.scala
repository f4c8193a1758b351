// rejected
// says: both take a lambda

trait DoneListener { def onDone(job: Job): Unit }
trait Callback extends (Job => Unit)

class Job {
  def whenDone(listener: DoneListener): Int = 1
  def whenDone[U](action: Job => U): Int = 2 // warning: ambiguous-overload
  val done: Int = whenDone(job => println(job))
}
