/** For every Scala 3 since 3.3. */
export const SAMPLES = `
package shop
package model

import scala.annotation.targetName
import scala.annotation.unchecked.uncheckedVariance
import scala.quoted.*

sealed abstract class Shelf[+A <: AnyRef, -B >: Null, F[_], G[+X] >: List[X] <: Seq[X], K <: AnyKind]
trait Logged { self: Runnable & Cloneable => }
trait Named[A] { self => def me: self.type }
class Base[A, B](a: A, b: B, size: Int = 1)
trait Sized[A](size: A)
class Inferred extends Base(1, "a"), Sized(2L)
class Reordered extends Base(b = System.nanoTime(), a = "a".trim)
object Bases { type Half[B] = Base[Int, B]; type Whole = Base[Int, Long] }
class Aliased extends Bases.Half[String](1, "a")
class WhollyAliased extends Bases.Whole(1, 2L)
final class Money(private val cents: Long) extends AnyVal { def +(other: Money): Money = other }
class Cart[A] private[shop] (val first: A, var size: Int = 1, plain: Int)(using order: Ordering[A]):
  def this(a: A, name: String)(using Ordering[A], DummyImplicit) = this(a, 2, 3)
  private def this(a: A)(using Ordering[A]) = this(a, 3, 4)
case class Item(name: String, tags: Int*)
case class Pair[A](left: A, right: Int = 0)
case object Empty
enum Color(val rgb: Int):
  case Red extends Color(1)
  case Mix(share: Double) extends Color(2)
enum Size { case Small, Large }
enum Tree[+A] { case Leaf; case Node(value: A) }
abstract class Fields:
  val fixed: Int = 1
  var changing: String = ""
  lazy val late: Long = 2
  protected var open: Int
  private val secret = 3
  private[model] val near = 5
  @scala.beans.BeanProperty var bean: Int = 1
  inline def peek: Int = secret
  private class Hidden
trait Methods:
  def none: Int
  def empty(): Unit = ()
  def curried[A](first: A, second: Int = 2)()(rest: A*)(implicit order: Ordering[A]): A
  def contextual(using a: Int)(b: Int)(using Long): Unit
  def lazily(body: => Int, f: (=> Int) => String, many: => Int*): Int
  protected[shop] final def guarded: Int = 1
  @targetName("plus") def +(other: Int): Int
  @targetName("minus") def -(other: Int): Int
  def \`a b\`(\`type\`: Int): Int
trait Stacked extends Runnable { abstract override def run(): Unit = super.run() }
object Inlines:
  inline def twice(inline n: Int): Int = n + n
  transparent inline def pick: Any = 1
  inline def code(n: Int): Int = \${ codeOf('n) }
  def codeOf(n: Expr[Int])(using Quotes): Expr[Int] = n
  def show(using Quotes)(tree: quotes.reflect.Tree): Unit = ()
trait Aliases:
  type Twice[+A] = (A, A)
  type Bounded >: Null <: CharSequence
  type Higher[A] <: Iterable[A]
  type Curried[A] = [B] =>> Map[A, B]
  type Element[X] = X match { case List[a] => a }
object Opaques:
  opaque type Id = Long
  opaque type Names[+A] >: Nil.type <: Seq[A] = List[A]
  def id: Id = 1L
class Vault { opaque type Key = Int }
trait Show[A]
object Givens:
  given number: Show[Int] = new Show[Int] {}
  given Show[String] with {}
  given list[A](using item: Show[A]): Show[List[A]] with { def size: Int = 1 }
  given option[A](using Show[A]): Show[Option[A]] = new Show[Option[A]] {}
  implicit object Longs extends Show[Long]
  implicit class Rich(private val n: Int) extends AnyVal
object Extensions:
  extension (n: Int) def double: Int = n
  extension [A](using show: Show[A])(a: A)(using order: Ordering[A]) def max[B](b: B)(using Show[B]): A = a
  extension [A](head: A) def +:[B](tail: List[B])(more: Int): Int = 1
  extension (head: Int)(using Show[Int]) def *:(tail: String): Int = 1
object Source:
  def greet(name: String, times: Int = 1)(more: Int = 2, rest: String): Unit = ()
  def all(rest: Int*): Unit = ()
  def pad(text: String, width: Int = 1): Unit = ()
  def pad(text: Int, fill: Char): Unit = ()
  def pad(text: Long): Unit = ()
  @targetName("twice") def **[F[_], A <: AnyRef](a: F[A])(using Show[A]): Unit = ()
  extension (n: Int) def half: Int = n
  given Show[Char] = new Show[Char] {}
  class Box[+A]
  object Inner
object Exports { export Source.{*, given} }
trait Functions:
  def contextual(f: Int ?=> String): Unit
  def polymorphic(f: [A] => A => A): Unit
  def dependent(f: (a: Aliases) => a.Bounded): Unit
  def tuples(a: (Int, String), b: Int *: EmptyTuple): Unit
trait Compounds[+A]:
  def both(a: Runnable & Cloneable & Serializable, b: Int | Long | Null, c: Aliases { type Bounded = String }): Unit
  def annotated(a: A @uncheckedVariance, b: List[Int @unchecked]): Unit
  def wildcards(a: Option[?], b: Array[? <: Number], c: Set[? >: String]): Unit
  def literals(a: 1, b: -200L, c: "a\\"\\n", d: 'c', e: true, f: 1.5f, g: -2.5): Unit
  def recursive: Aliases { type T; def t: T }
  def inferred = recursive
trait Lambdas[F[_], E]:
  def written: Lambdas[[A] =>> Either[E, A], E]
  def plain: Lambdas[List, E]
  def inferred = written
  def inferredPlain = plain
  def outer: E
  def hidden[E](e: E) = outer
  def make[T]: Lambdas[[A] =>> Map[T, A], E]
  def captured[A] = make[A]
trait Paths:
  class Node
  object Root { class Leaf; def leaf: Leaf = Leaf() }
  val other: Paths
  def own(a: Node, b: Paths#Node, c: other.Node, d: Root.Leaf): this.type
  def dependent(paths: Paths)(node: paths.Node): paths.type
  def objects(a: None.type, b: _root_.scala.math.Ordering.Int.type): Unit
  def inJava(entry: java.util.Map.Entry[Int, Int]) = java.util.Objects.requireNonNull(entry, "").getClass.getSigners
type Price = BigDecimal
def total(prices: Price*): Price = prices.sum
class Till { def last: Price = total() }
object Caller { Exports.greet("a")(rest = "b"); Exports.pad("a") }
`;

/** For the newest Scala 3, with explicit nulls. */
export const NEWER_SAMPLES = `
import language.experimental.captureChecking
trait Key { type Value }
trait Newer:
  def get(key: Key)[V <: key.Value](fallback: V): V
  def person: (name: String, age: Int)
  def bounded[A: Ordering as order](a: A): A
  def captured(a: Runnable^, f: Int => Int, g: Int -> Int, h: Int ->{a} Int, body: ->{a} Int): Runnable^{a}
  extension (head: Int) def %:(using order: Ordering[Int])(tail: String): Int
  def flexible = "a".trim
  given order: [A] => Ordering[A] => Ordering[List[A]] = ???
`;
