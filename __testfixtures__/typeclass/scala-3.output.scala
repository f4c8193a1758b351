import scala.annotation.implicitNotFound

/** Call it as `show(number: Int)` or `show(text: String)`. */
def show[A](input: A)(using instance: CanShow[A]): String = instance(input)

private def showNumber(number: Int): String = number.toString
private def showText(text: String): String = text

@implicitNotFound("show takes Int or String, not ${A}")
trait CanShow[-A]:
    def apply(input: A): String

object CanShow:
    given forNumber: CanShow[Int] = number => showNumber(number)
    given forText: CanShow[String] = text => showText(text)

enum Mode:
    case Plain, Loud

    /** Call it as `say(number: Int)` or `say(text: String)`. */
    def say[A](input: A)(using instance: Mode.CanSay[A]): String = instance(this, input)

    private def sayNumber(number: Int): String = number.toString
    private def sayText(text: String): String = text

object Mode:
    @implicitNotFound("say takes Int or String, not ${A}")
    trait CanSay[-A]:
        def apply(mode: Mode, input: A): String

    object CanSay:
        given forNumber: CanSay[Int] = (mode, number) => mode.sayNumber(number)
        given forText: CanSay[String] = (mode, text) => mode.sayText(text)

class Prompt(val sign: String)

trait Screen:
    /** Call it as `draw(number: Int)`, `draw(items: List[T])` or `draw(text: String)`. */
    def draw[A](input: A)(using instance: Screen.CanDraw[A]): String = instance(this, input)

    private def drawNumber(number: Int)(using Prompt): String =
        summon[Prompt].sign + number
    end drawNumber

    private def drawItems[T: Numeric](items: List[T])(using prompt: Prompt): String = prompt.sign + items.sum
    private def drawText(text: String)(using prompt: Prompt): String = prompt.sign + text

    /** Call it as `size(text: String): Int` or `size(ratio: Float): Double`. */
    def size[A](input: A)(using instance: Screen.CanSize[A]): instance.Result = instance(this, input)

    private def sizeText(text: String): Int = text.length
    private def sizeRatio(ratio: Float): Double = ratio.toDouble
end Screen

object Screen:
    val plain: Screen = new Screen {}

    @implicitNotFound("draw takes Int, List[T] or String, not ${A}")
    trait CanDraw[-A]:
        def apply(screen: Screen, input: A): String

    object CanDraw:
        given forNumber(using prompt: Prompt): CanDraw[Int] =
            (screen, number) => screen.drawNumber(number)(using prompt)

        given forItems[T](using numeric: Numeric[T], prompt: Prompt): CanDraw[List[T]] =
            (screen, items) => screen.drawItems[T](items)(using numeric, prompt)

        given forText(using prompt: Prompt): CanDraw[String] = (screen, text) => screen.drawText(text)(using prompt)

    @implicitNotFound("size takes String or Float, not ${A}")
    trait CanSize[-A]:
        type Result
        def apply(screen: Screen, input: A): Result

    object CanSize:
        given forText: (CanSize[String] { type Result = Int }) = new CanSize[String]:
            type Result = Int
            def apply(screen: Screen, text: String): Result = screen.sizeText(text)

        given forRatio: (CanSize[Float] { type Result = Double }) = new CanSize[Float]:
            type Result = Double
            def apply(screen: Screen, ratio: Float): Result = screen.sizeRatio(ratio)

        given forInt: (CanSize[Int] { type Result = Double }) = new CanSize[Int]:
            type Result = Double
            def apply(screen: Screen, ratio: Int): Result = screen.sizeRatio(ratio.toFloat)
end Screen

object Main:
    def main(args: Array[String]): Unit =
        given Prompt = Prompt("> ")
        val length: Long = Screen.plain.size("four")
        println(s"${show(1)} ${show("a")} ${Mode.Plain.say(2)} ${Mode.Loud.say("b")} ${Screen.plain.draw(3)} ${Screen.plain.draw("c")}")
        println(s"$length ${Screen.plain.size(1f)}")
