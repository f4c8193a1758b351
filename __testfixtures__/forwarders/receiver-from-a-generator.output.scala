class Lamp {
  def dim(channel: Int, level: Int = 100, fade: Int = 0): String = s"$channel at $level in ${fade}s"
  def dim(scene: String): String = dim(scene, level = 40, fade = 1)
  def dim(scene: String, level: Int): String = dim(scene, level, fade = 1)
  def dim(scene: String, level: Int, fade: Int): String = s"$scene at $level in ${fade}s"
}

object Main {
  def main(args: Array[String]): Unit =
    for ((room, lamp) <- Map("hall" -> new Lamp)) {
      println(room + ": " + lamp.dim(3, fade = 2))
      println(room + ": " + lamp.dim("dusk", level = 40, fade = 8))
    }
}
