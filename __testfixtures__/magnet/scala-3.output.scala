import scala.language.implicitConversions

/** Call it as `show(number: Int)` or `show(text: String)`. */
def show(magnet: ShowMagnet): String = magnet()

private def showNumber(number: Int): String = number.toString
private def showText(text: String): String = text

sealed trait ShowMagnet:
    def apply(): String

object ShowMagnet:
    implicit def fromNumber(number: Int): ShowMagnet = new ShowMagnet:
        def apply(): String = showNumber(number)

    implicit def fromText(text: String): ShowMagnet = new ShowMagnet:
        def apply(): String = showText(text)

enum Mode:
    case Plain, Loud

    /** Call it as `say(number: Int)` or `say(text: String)`. */
    def say(magnet: Mode.SayMagnet): String = magnet(this)

    private def sayNumber(number: Int): String = number.toString
    private def sayText(text: String): String = text

object Mode:
    sealed trait SayMagnet:
        def apply(mode: Mode): String

    object SayMagnet:
        implicit def fromNumber(number: Int): SayMagnet = new SayMagnet:
            def apply(mode: Mode): String = mode.sayNumber(number)

        implicit def fromText(text: String): SayMagnet = new SayMagnet:
            def apply(mode: Mode): String = mode.sayText(text)

class Prompt(val sign: String)

trait Screen:
    /** Call it as `draw(number: Int)`, `draw(items: List[T])` or `draw(text: String)`. */
    def draw(magnet: Screen.DrawMagnet): String = magnet(this)

    private def drawNumber(number: Int)(using Prompt): String =
        summon[Prompt].sign + number
    end drawNumber

    private def drawItems[T: Numeric](items: List[T])(using prompt: Prompt): String = prompt.sign + items.sum
    private def drawText(text: String)(using prompt: Prompt): String = prompt.sign + text

    /** Call it as `size(text: String): Int` or `size(ratio: Float): Double`. */
    def size(magnet: Screen.SizeMagnet): magnet.Result = magnet(this)

    private def sizeText(text: String): Int = text.length
    private def sizeRatio(ratio: Float): Double = ratio.toDouble
end Screen

object Screen:
    val plain: Screen = new Screen {}

    sealed trait DrawMagnet:
        def apply(screen: Screen): String

    object DrawMagnet:
        implicit def fromNumber(number: Int)(using prompt: Prompt): DrawMagnet = new DrawMagnet:
            def apply(screen: Screen): String = screen.drawNumber(number)(using prompt)

        implicit def fromItems[T](items: List[T])(using numeric: Numeric[T], prompt: Prompt): DrawMagnet =
            new DrawMagnet:
                def apply(screen: Screen): String = screen.drawItems[T](items)(using numeric, prompt)

        implicit def fromText(text: String)(using prompt: Prompt): DrawMagnet = new DrawMagnet:
            def apply(screen: Screen): String = screen.drawText(text)(using prompt)

    sealed trait SizeMagnet:
        type Result
        def apply(screen: Screen): Result

    object SizeMagnet:
        implicit def fromText(text: String): SizeMagnet { type Result = Int } = new SizeMagnet:
            type Result = Int
            def apply(screen: Screen): Result = screen.sizeText(text)

        implicit def fromRatio(ratio: Float): SizeMagnet { type Result = Double } = new SizeMagnet:
            type Result = Double
            def apply(screen: Screen): Result = screen.sizeRatio(ratio)

        implicit def fromInt(ratio: Int): SizeMagnet { type Result = Double } = new SizeMagnet:
            type Result = Double
            def apply(screen: Screen): Result = screen.sizeRatio(ratio.toFloat)
end Screen

object Main:
    def main(args: Array[String]): Unit =
        given Prompt = Prompt("> ")
        val length: Long = Screen.plain.size("four")
        println(s"${show(1)} ${show("a")} ${Mode.Plain.say(2)} ${Mode.Loud.say("b")} ${Screen.plain.draw(3)} ${Screen.plain.draw("c")}")
        println(s"$length ${Screen.plain.size(1f)}")
