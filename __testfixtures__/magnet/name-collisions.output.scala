import scala.language.implicitConversions

final case class Result(status: Int)
final case class A(text: String)

class Page {
	val renderStatus = 0

	/**
	 * Call it in one of these ways:
	 *   - `render(status: Int, magnet: Boolean, input: Boolean): Result`
	 *   - `render(page: A, magnet: Boolean, input: Boolean): String`
	 */
	def render(magnet2: Page.PageRenderMagnet, magnet: Boolean, input: Boolean): magnet2.Out = magnet2(this, magnet, input)

	private def renderStatusImpl(status: Int, magnet: Boolean, input: Boolean): Result = Result(if (magnet && input) status else renderStatus)
	private def renderPage(page: A, shown: Boolean, instance: Boolean): String = if (shown && instance) page.text else ""
}

object Page {
	trait RenderMagnet
	trait CanRender

	sealed trait PageRenderMagnet {
		type Out
		def apply(self: Page, magnet: Boolean, input: Boolean): Out
	}

	object PageRenderMagnet {
		implicit def fromStatus(status: Int): PageRenderMagnet { type Out = Result } = new PageRenderMagnet {
			type Out = Result
			def apply(self: Page, magnet: Boolean, input: Boolean): Out = self.renderStatusImpl(status, magnet, input)
		}

		implicit def fromPage(page: A): PageRenderMagnet { type Out = String } = new PageRenderMagnet {
			type Out = String
			def apply(self: Page, magnet: Boolean, input: Boolean): Out = self.renderPage(page, magnet, input)
		}
	}
}

object Main {
	def main(args: Array[String]): Unit =
		println(s"${new Page().render(1, true, true)} ${new Page().render(A("a"), magnet = true, input = true)}")
}
