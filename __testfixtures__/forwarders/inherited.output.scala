trait Horn {
  def sound(pitch: Int): String = sound(pitch, times = 2)
  def sound(pitch: Int, times: Int): String = s"horn $pitch $times"
}
trait Bell { def sound(tune: String, times: Int = 3): String = s"bell $tune $times" }
object Tram extends Horn with Bell

class Log { def write(text: String, level: Int = 1): String = s"text $text $level" }
class CodeLog extends Log {
  protected def write(codes: List[Int]): String = write(codes, level = 2)
  protected def write(codes: List[Int], level: Int): String = s"codes $codes $level"
  def test: String = write(List(1))
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Tram.sound(1) + Tram.sound("a"))
    println(new CodeLog().write("a") + new CodeLog().test)
  }
}
