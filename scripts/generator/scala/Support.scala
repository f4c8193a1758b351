// What generated programs share. It compiles on every version.
package support

import scala.language.implicitConversions

object Trace {
  private var events = Vector.empty[String]

  def ran(body: String, values: Any*): Unit = events :+= values.mkString(body + "(", ", ", ")")

  /** Shows how often an argument is evaluated. */
  def forced[A](value: A): A = {
    events :+= "forced"
    value
  }

  /** Hides the type of an expression from a tool that has no type checker. */
  def same[A](value: A): List[A] = List(value)

  def use(value: Any): Unit = if (value == null) events :+= "null"

  /** Prints the bodies that a call has run, and its result. */
  def report(result: Any): Unit = {
    println(events.mkString("", " ", " = " + result))
    events = Vector.empty
  }

  def run(trials: String*): Unit = trials.foreach { trial =>
    println("# " + trial)
    events = Vector.empty
    try Class.forName(trial + ".Calls").getMethod("run").invoke(null)
    catch { case failure: Throwable => println("threw " + Option(failure.getCause).getOrElse(failure)) }
  }
}

sealed trait Shape
final case class Circle(radius: Int) extends Shape
final case class Square(side: Int) extends Shape

final case class Meters(value: Double) extends AnyVal
final case class Feet(value: Double) extends AnyVal
final case class Box[A](value: A)

final case class Locale(name: String)
object Locale {
  implicit val default: Locale = Locale("en")
}

final case class Codec[A](name: String)
object Codec {
  implicit def any[A]: Codec[A] = Codec("any")
}

/** Has no implicit value, so a default applies. */
final case class Timeout(seconds: Int)

/** Its companion has a view. */
final case class Cents(amount: Int)
object Cents {
  implicit def fromInt(amount: Int): Cents = Cents(amount)
}

/** Its companion has a view for each of two types that erase alike. */
final case class Cell[A](content: A)
object Cell {
  implicit def fromInt(content: Int): Cell[Int] = Cell(content)
  implicit def fromString(content: String): Cell[String] = Cell(content)
}

/** One converts to the other only where `Views` is imported. */
final case class Sku(code: String)
final case class Tag(text: String)
object Views {
  implicit def skuToTag(sku: Sku): Tag = Tag(sku.code)
}

object Aliases {
  type Names = List[String]
  type Table[A] = Map[String, A]
}

/** Results that keep the alternatives of a twin apart. */
final class Apart0[+A](val value: A)
final class Apart1[+A](val value: A)
final class Apart2[+A](val value: A)
final class Apart3[+A](val value: A)
final class Apart4[+A](val value: A)

/** Constructors have no result, so theirs are kept apart by one of these as an implicit parameter. */
object Apart0 { implicit val mark: Apart0[Unit] = new Apart0(()) }
object Apart1 { implicit val mark: Apart1[Unit] = new Apart1(()) }
object Apart2 { implicit val mark: Apart2[Unit] = new Apart2(()) }
object Apart3 { implicit val mark: Apart3[Unit] = new Apart3(()) }
object Apart4 { implicit val mark: Apart4[Unit] = new Apart4(()) }
