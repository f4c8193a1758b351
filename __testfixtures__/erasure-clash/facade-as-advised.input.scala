// scala: 3
// scala.js
import scala.scalajs.js
import scala.scalajs.js.annotation.JSName

@js.native
trait Playlist extends js.Object {
  def push(ids: Int*): Int = js.native
  @JSName("push") def pushTitles(titles: String*): Int = js.native
}
