// scala: 2.13
// method: Page.render
// prints: Result(1) a

final case class Result(status: Int)
final case class A(text: String)

class Page {
	val renderStatus = 0

	def render(status: Int, magnet: Boolean, input: Boolean): Result = Result(if (magnet && input) status else renderStatus)
	def render(page: A, shown: Boolean, instance: Boolean): String = if (shown && instance) page.text else ""
}

object Page {
	trait RenderMagnet
	trait CanRender
}

object Main {
	def main(args: Array[String]): Unit =
		println(s"${new Page().render(1, true, true)} ${new Page().render(A("a"), shown = true, instance = true)}")
}
