// scala: 3
// scala.js
import scala.scalajs.js.annotation.JSExport

class Player:
  def load(ids: List[Int]): Int = ids.size

  @JSExport
  def load(titles: List[String]): Int = titles.size
