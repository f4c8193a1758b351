import scala.annotation.implicitNotFound

final case class Result(status: Int)
final case class A(text: String)

class Page {
	val renderStatus = 0

	/**
	 * Call it in one of these ways:
	 *   - `render(status: Int, magnet: Boolean, input: Boolean): Result`
	 *   - `render(page: A, magnet: Boolean, input: Boolean): String`
	 */
	def render[B, R](input2: B, magnet: Boolean, input: Boolean)(implicit instance: Page.CanRenderPage[B, R]): R =
		instance(this, input2, magnet, input)

	private def renderStatusImpl(status: Int, magnet: Boolean, input: Boolean): Result = Result(if (magnet && input) status else renderStatus)
	private def renderPage(page: A, shown: Boolean, instance: Boolean): String = if (shown && instance) page.text else ""
}

object Page {
	trait RenderMagnet
	trait CanRender

	@implicitNotFound("render takes Int or A, not ${B}")
	trait CanRenderPage[-B, R] {
		def apply(self: Page, input2: B, magnet: Boolean, input: Boolean): R
	}

	object CanRenderPage {
		implicit val forStatus: CanRenderPage[Int, Result] =
			(self, status, magnet, input) => self.renderStatusImpl(status, magnet, input)

		implicit val forPage: CanRenderPage[A, String] = (self, page, magnet, input) => self.renderPage(page, magnet, input)
	}
}

object Main {
	def main(args: Array[String]): Unit =
		println(s"${new Page().render(1, true, true)} ${new Page().render(A("a"), magnet = true, input = true)}")
}
