// scala: 2.13
// method: Trip.over
// declines: could no longer compile; write out the type of
import scala.language.implicitConversions

final case class Time(seconds: Long)
final case class Millis(count: Long)

class Trip {
  def over(time: Time): String = "time"
  def over(label: String): String = label
}

object Conversions {
  implicit def millisToTime(millis: Millis): Time = Time(millis.count / 1000)
}

object Use {
  import Conversions._

  def speeds(trip: Trip): String = library.Remote.same(trip).over(Millis(1))
}
