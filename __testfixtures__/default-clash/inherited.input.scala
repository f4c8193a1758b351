trait Horn { def sound(pitch: Int, times: Int = 2): String = "horn" }
trait Bell { def sound(tune: String, times: Int = 3): String = "bell" }

class Siren extends Horn {
  def sound(tune: String, times: Int = 3): String = "siren" // error: default-clash
}

class LoudSiren extends Siren {
  override def sound(tune: String, times: Int = 9): String = "loud"
}

class Tram extends Horn with Bell // error: default-clash

class Ship extends Horn {
  override def sound(pitch: Int, times: Int): String = "ship"
  def sound(fog: Boolean, times: Int = 1): String = "fog" // error: default-clash
}
