import scala.annotation.implicitNotFound

final case class Result(status: Int)
final case class A(text: String)

class Page {
	val renderStatus = 0

	/** Takes an `Int` or an `A` as `input2`. */
	def render[B, R](input2: B, magnet: Boolean, input: Boolean)(implicit instance: Page.CanRender2[B, R]): R =
		instance(this, input2, magnet, input)

	private def renderStatus2(status: Int, magnet: Boolean, input: Boolean): Result = Result(if (magnet && input) status else renderStatus)
	private def renderPage(page: A, shown: Boolean, instance: Boolean): String = if (shown && instance) page.text else ""
}

object Page {
	trait RenderMagnet
	trait CanRender

	@implicitNotFound("render takes Int or A, not ${B}")
	trait CanRender2[-B, R] {
		def apply(self: Page, input2: B, magnet: Boolean, input: Boolean): R
	}

	object CanRender2 {
		implicit val forStatus: CanRender2[Int, Result] =
			(self, status, magnet, input) => self.renderStatus2(status, magnet, input)

		implicit val forPage: CanRender2[A, String] = (self, page, magnet, input) => self.renderPage(page, magnet, input)
	}
}

object Main {
	def main(args: Array[String]): Unit =
		println(s"${new Page().render(1, true, true)} ${new Page().render(A("a"), magnet = true, input = true)}")
}
