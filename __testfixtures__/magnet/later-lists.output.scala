import scala.language.implicitConversions

class Page {
  /**
   * Call it in one of these ways:
   *   - `render(title: String)(caption: String = ...): String`
   *   - `render(count: Int)(width: Long = 9L): String`
   */
  def render(magnet: Page.RenderMagnet): magnet.Result = magnet(this)

  private def renderTitle(title: String)(caption: String): String = title + caption
  private def renderCount(count: Int)(width: Long): String = s"$count:$width"

  def size(): String = "none"

  /** Call it as `size(text: String)` or `size(numbers: List[Int])`. */
  def size(magnet: Page.SizeMagnet): Int = magnet(this)

  private def sizeText(text: String): Int = text.length
  private def sizeNumbers(numbers: List[Int]): Int = numbers.size

  /** Call it as `apply(number: Int)` or `apply(text: String)`. */
  def apply(magnet: Page.ApplyMagnet): String = magnet(this)

  private def ofNumber(number: Int): String = number.toString
  private def ofText(text: String): String = text
  def both: String = this(2) + " " + this("a")
}

object Page {
  sealed trait RenderMagnet {
    type Result
    def apply(page: Page): Result
  }

  object RenderMagnet {
    implicit def fromTitle(title: String): RenderMagnet { type Result = AfterTitle } = new RenderMagnet {
      type Result = AfterTitle
      def apply(page: Page): Result = new AfterTitle {
        protected def defaultCaption: String = s"<$title>"
        def apply(caption: String): String = page.renderTitle(title)(caption)
      }
    }

    implicit def fromCount(count: Int): RenderMagnet { type Result = AfterCount } = new RenderMagnet {
      type Result = AfterCount
      def apply(page: Page): Result = new AfterCount {
        def apply(width: Long): String = page.renderCount(count)(width)
      }
    }

    sealed trait AfterTitle {
      protected def defaultCaption: String
      def apply(caption: String = defaultCaption): String
    }

    sealed trait AfterCount {
      def apply(width: Long = 9L): String
    }
  }

  sealed trait SizeMagnet {
    def apply(page: Page): Int
  }

  object SizeMagnet {
    implicit def fromText(text: String): SizeMagnet = new SizeMagnet {
      def apply(page: Page): Int = page.sizeText(text)
    }

    implicit def fromNumbers(numbers: List[Int]): SizeMagnet = new SizeMagnet {
      def apply(page: Page): Int = page.sizeNumbers(numbers)
    }
  }

  sealed trait ApplyMagnet {
    def apply(page: Page): String
  }

  object ApplyMagnet {
    implicit def fromNumber(number: Int): ApplyMagnet = new ApplyMagnet {
      def apply(page: Page): String = page.ofNumber(number)
    }

    implicit def fromText(text: String): ApplyMagnet = new ApplyMagnet {
      def apply(page: Page): String = page.ofText(text)
    }
  }
}

object Main {
  def main(args: Array[String]): Unit = {
    val page = new Page
    println(s"${page.render("a")()} ${page.render(1)()} ${page.render(1)(width = 2L)}")
    println(s"${List("a").map(page.size(_))} ${page.size()}")
    println(page.both)
  }
}
