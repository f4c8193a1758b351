// scala: 3
// scala.js
// says: `@JSName("push") def pushTitles(...)`
import scala.scalajs.js

@js.native
trait Playlist extends js.Object {
  def push(ids: Int*): Int = js.native
  def push(titles: String*): Int = js.native // error: erasure-clash
}
