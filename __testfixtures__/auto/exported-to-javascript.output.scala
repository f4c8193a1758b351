import scala.annotation.targetName
import scala.scalajs.js.annotation.JSExport

class Player:
  @targetName("loadIds")
  def load(ids: List[Int]): Int = ids.size

  @JSExport
  def load(titles: List[String]): Int = titles.size
