import scala.util.Try

final case class Shelf(number: Int)

object Labels {
  def print(bin: String, copies: Int = 2, gift: Boolean = false): String = s"bin $bin x$copies ${kind(gift)}"
  def print(shelf: Shelf): String = print(shelf, copies = 1, gift = false)
  def print(shelf: Shelf, copies: Int): String = print(shelf, copies, gift = false)
  def print(shelf: Shelf, gift: Boolean): String = print(shelf, copies = 1, gift = gift)
  def print(shelf: Shelf, copies: Int, gift: Boolean): String = s"shelf ${shelf.number} x$copies ${kind(gift)}"

  private def kind(gift: Boolean): String = if (gift) "gift" else "plain"
}

object Main {
  def locate(code: Int): Try[Option[Shelf]] = Try(if (code > 0) Some(Shelf(code)) else None)

  def label(code: Int): Try[String] = locate(code).map {
    case Some(shelf) => Labels.print(shelf, gift = true)
    case None => Labels.print("spare", gift = true)
  }

  def main(args: Array[String]): Unit = println(List(label(4).get, label(0).get))
}
