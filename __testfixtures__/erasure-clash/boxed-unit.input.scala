// says: a parameter of type `Unit` erases to `BoxedUnit`
import scala.runtime.BoxedUnit

object Signals {
  def send(done: Unit): Int = 1
  def send(done: BoxedUnit): Int = 2 // error: erasure-clash

  def all(done: Array[Unit]): Int = 1
  def all(done: Array[BoxedUnit]): Int = 2 // error: erasure-clash
}
