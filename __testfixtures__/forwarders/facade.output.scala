import scala.scalajs.js
import scala.scalajs.js.annotation.JSName

@js.native
trait Player extends js.Object {
  @JSName("seekTo")
  def seek(seconds: Double, smooth: Boolean = js.native): Unit = js.native
  @JSName("seekTo")
  def seek(marker: String): Unit = js.native
  @JSName("seekTo")
  def seek(marker: String, smooth: Boolean): Unit = js.native
  @JSName("seekTo")
  def seek(marker: String, smooth: Boolean, delay: Int): Unit = js.native
}

object Use {
  def run(player: Player): Unit = {
    player.seek(1.5)
    player.seek("intro")
    player.seek("intro", smooth = true)
  }
}
