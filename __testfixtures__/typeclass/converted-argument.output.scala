import scala.annotation.implicitNotFound
import scala.language.implicitConversions

final case class Time(seconds: Long)
final case class Millis(count: Long)

class Trip {
  /** Call it as `over(time: Time)` or `over(label: String)`. */
  def over[A](input: A)(implicit instance: Trip.CanOver[A]): String = instance(this, input)

  private def overTime(time: Time): String = "time"
  private def overLabel(label: String): String = label
}

object Trip {
  @implicitNotFound("over takes Time or String, not ${A}")
  trait CanOver[-A] {
    def apply(trip: Trip, input: A): String
  }

  object CanOver {
    implicit val forTime: CanOver[Time] = (trip, time) => trip.overTime(time)
    implicit val forLabel: CanOver[String] = (trip, label) => trip.overLabel(label)
  }
}

object Conversions {
  implicit def millisToTime(millis: Millis): Time = Time(millis.count / 1000)
}

object Use {
  import Conversions._

  def speeds(trips: Map[Trip, Int]): Iterable[String] = trips.map { case (trip, _) => trip.over(Millis(1): Time) }
}
