// prints: hall: 3 at 100 in 2s
// prints: hall: dusk at 40 in 8s
class Lamp {
  def dim(channel: Int, level: Int = 100, fade: Int = 0): String = s"$channel at $level in ${fade}s"
  def dim(scene: String, level: Int = 40, fade: Int = 1): String = s"$scene at $level in ${fade}s"
}

object Main {
  def main(args: Array[String]): Unit =
    for ((room, lamp) <- Map("hall" -> new Lamp)) {
      println(room + ": " + lamp.dim(3, fade = 2))
      println(room + ": " + lamp.dim("dusk", fade = 8))
    }
}
