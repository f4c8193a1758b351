import scala.language.implicitConversions

final case class Result(status: Int)
final case class A(text: String)

class Page {
	val renderStatus = 0

	/** Takes an `Int` or an `A` as `magnet2`. */
	def render(magnet2: Page.RenderMagnet2, magnet: Boolean, input: Boolean): magnet2.Out = magnet2(this, magnet, input)

	private def renderStatus2(status: Int, magnet: Boolean, input: Boolean): Result = Result(if (magnet && input) status else renderStatus)
	private def renderPage(page: A, shown: Boolean, instance: Boolean): String = if (shown && instance) page.text else ""
}

object Page {
	trait RenderMagnet
	trait CanRender

	sealed trait RenderMagnet2 {
		type Out
		def apply(self: Page, magnet: Boolean, input: Boolean): Out
	}

	object RenderMagnet2 {
		implicit def fromStatus(status: Int): RenderMagnet2 { type Out = Result } = new RenderMagnet2 {
			type Out = Result
			def apply(self: Page, magnet: Boolean, input: Boolean): Out = self.renderStatus2(status, magnet, input)
		}

		implicit def fromPage(page: A): RenderMagnet2 { type Out = String } = new RenderMagnet2 {
			type Out = String
			def apply(self: Page, magnet: Boolean, input: Boolean): Out = self.renderPage(page, magnet, input)
		}
	}
}

object Main {
	def main(args: Array[String]): Unit =
		println(s"${new Page().render(1, true, true)} ${new Page().render(A("a"), magnet = true, input = true)}")
}
