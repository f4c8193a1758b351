// prints: horn 1 2bell a 3
// prints: text a 1codes List(1) 2

trait Horn {
  def sound(pitch: Int, times: Int = 2): String = s"horn $pitch $times"
}
trait Bell { def sound(tune: String, times: Int = 3): String = s"bell $tune $times" }
object Tram extends Horn with Bell

class Log { def write(text: String, level: Int = 1): String = s"text $text $level" }
class CodeLog extends Log {
  protected def write(codes: List[Int], level: Int = 2): String = s"codes $codes $level"
  def test: String = write(List(1))
}

object Main {
  def main(args: Array[String]): Unit = {
    println(Tram.sound(1) + Tram.sound("a"))
    println(new CodeLog().write("a") + new CodeLog().test)
  }
}
