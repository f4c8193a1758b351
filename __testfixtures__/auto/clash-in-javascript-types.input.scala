// scala: 3
// scala.js
// declines: JavaScript would see a new parameter or a new name
import scala.scalajs.js
import scala.scalajs.js.annotation.*

@js.native
trait Base extends js.Object

@js.native
trait Playlist extends Base {
  def push(ids: Int*): Int = js.native
  def push(titles: String*): Int = js.native
}

class Queue extends js.Object {
  def add(ids: List[Int]): Int = 1
  def add(titles: List[String]): Int = 2
}

@JSExportAll
class Player {
  def load(ids: List[Int]): Int = 1
  def load(titles: List[String]): Int = 2
}
