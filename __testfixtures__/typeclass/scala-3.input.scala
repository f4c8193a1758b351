// scala: 3
// method: *
// prints: 1 a 2 b > 3 > c
// prints: 4 1.0

def show(number: Int): String = number.toString
def show(text: String): String = text

enum Mode:
    case Plain, Loud

    def say(number: Int): String = number.toString
    def say(text: String): String = text

class Prompt(val sign: String)

trait Screen:
    def draw(number: Int)(using Prompt): String =
        summon[Prompt].sign + number
    end draw

    def draw[T: Numeric](items: List[T])(using prompt: Prompt): String = prompt.sign + items.sum
    def draw(text: String)(using prompt: Prompt): String = prompt.sign + text

    def size(text: String): Int = text.length
    def size(ratio: Float): Double = ratio.toDouble
end Screen

object Screen:
    val plain: Screen = new Screen {}
end Screen

object Main:
    def main(args: Array[String]): Unit =
        given Prompt = Prompt("> ")
        val length: Long = Screen.plain.size("four")
        println(s"${show(1)} ${show("a")} ${Mode.Plain.say(2)} ${Mode.Loud.say("b")} ${Screen.plain.draw(3)} ${Screen.plain.draw("c")}")
        println(s"$length ${Screen.plain.size(1f)}")
