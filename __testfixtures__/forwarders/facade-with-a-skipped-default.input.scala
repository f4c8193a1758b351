// scala: 3
// scala.js
// declines: leaves out `smooth`; pass it too
import scala.scalajs.js

@js.native
trait Player extends js.Object {
  def seek(seconds: Double, smooth: Boolean = js.native, delay: Int = js.native): Unit = js.native
  def seek(marker: String, smooth: Boolean = js.native, delay: Int = js.native): Unit = js.native
}

object Use {
  def run(player: Player): Unit = {
    player.seek(1.5, delay = 1)
    player.seek("intro", delay = 1)
  }
}
