// Types and signatures whose erasure is compared with the compilers'. All are members of one abstract class.

export const JAVA = {
  'shop/Crate.java': `package shop;
import java.util.*;
public abstract class Crate<T extends Number> {
  public static class Label {}
  public class Slot {}
  public interface Listener {}
  public enum Size { SMALL, LARGE }
  public abstract void primitives(int a, long b, boolean c, char d);
  public abstract int[][] arrays(String[] a, int b[]);
  public abstract void varargs(String... a);
  public abstract T bounded(T a, T[] b);
  public abstract <U> U[] unbounded(U a, U[] b, U... c);
  public abstract <U extends Comparable<U> & Runnable> void severalBounds(U a);
  public abstract <U extends Comparable<U>> void comparables(U[] a);
  public abstract <U extends Object & Runnable> void objectFirst(U a);
  public abstract Map.Entry<String, ?> generics(List<? extends T> a, final Set<int[]> b);
  public abstract Label nested(Slot a, Listener b, Crate.Size c);
  public abstract Object boxes(Integer a, Long b, Boolean c);
}`,
};

export const DECLARATIONS = `
trait A; trait B; trait AB extends A with B; trait SubA extends A; trait Z
class C; class D extends C with A; class E extends C with A with B; class F extends A with B; class G extends B with A
trait OnC extends C
trait Universal extends Any
case class Item(name: String)
case class Order(id: Int)
object Single { class Inner; object Nested; type Alias = List[Int] }
class Outer { class Inner; type Member <: A; type Free; type Alias = String; object Part }
class SubOuter extends Outer { type Member = SubA; type Free = Int }
trait Holder[T] { type Held = T; type Many = Array[T] }
object IntHolder extends Holder[Int]
trait Inherited { type Names = List[String]; type Open }
object Color extends Enumeration { val Red = Value; type Color = Value }
class Meters(val value: Double) extends AnyVal
class Name(val value: String) extends AnyVal with Universal
class Box[T](val value: T) extends AnyVal
class BoundedBox[T <: A](val value: T) extends AnyVal
class ListBox[T](val value: List[T]) extends AnyVal
class ArrayBox[T](val value: Array[T]) extends AnyVal
class RefArrayBox[T <: AnyRef](val value: Array[T]) extends AnyVal
class Ints(val value: Array[Int]) extends AnyVal
class HigherBox[M[_], T](val value: M[T]) extends AnyVal
case class Id(value: Long) extends AnyVal
class +:+[L, R]
object Aliases {
  type Count = Int; type Same[T] = T; type Const[T] = String; type Row[T] = Array[T]; type Pair[T] = (T, T)
  type Handler = Int => Unit; type Chain = Same[Count]; type Apply[M[_], T] = M[T]; type Tagged[T, U] = T with U
}`;

export const DECLARATIONS_OF_3 = `
object Opaques {
  opaque type Age = Int; opaque type Wrap[T] = T; opaque type Names <: Seq[String] = List[String]
  opaque type Row[T] = Array[T]; opaque type Length = Meters
}
class IntBox[T <: Int](val value: T) extends AnyVal
opaque type TopLevel = Long
enum Shape { case Dot; case Circle(radius: Int); case Square(side: Int) }
type Element[X] = X match { case String => Char; case List[t] => t }
type Bounded[X] <: A = X match { case Int => SubA }`;

export const PREAMBLE = `
import Aliases._
import scala.collection.{mutable => m}
import java.util.{List => JavaList}
val outer: Outer; val sub: SubOuter; val text: String; val number: Int; val meters: Meters
val refined: Outer { type Free = String }
type Abstract; type AbstractA <: A; type AbstractInt <: Int; type AbstractRef <: AnyRef; type Higher[X] <: Seq[X]
type Open = Long`;

export const CLASS_HEADER = 'Table[P, PA <: A, PM[_]] extends Inherited';

const lines = (text) => text.split(/\s*[\n;]\s*(?![^{]*})/).filter(Boolean);
const numbered = (count) => Array(count).fill('Int').join(', ');

/** Each is tried as a parameter and as a result. */
export const TYPES = {
  all: lines(`
    Int; Long; Short; Byte; Char; Float; Double; Boolean; Unit; Any; AnyRef; AnyVal; Object; Nothing; Null; Singleton
    String; Integer; java.lang.Long; BigInt; Symbol; Class[_]; Throwable; Serializable; Cloneable; Product; StringBuilder
    List[Int]; Seq[Int]; IndexedSeq[Int]; Iterable[Int]; Map[Int, Int]; Set[Int]; m.Map[Int, Int]; JavaList[Int]
    Traversable[Int]; Either[Int, String]; Ordering[Int]; _root_.scala.Option[Int]; None.type; Nil.type; ::[Int]
    Int =:= Int; Int <:< Any; Int +:+ String; Int Either String; DummyImplicit; Manifest[Int]; java.util.Map.Entry[Int, Int]
    Array[Int]; Array[String]; Array[Array[Long]]; Array[List[Int]]; Array[Any]; Array[AnyRef]; Array[AnyVal]; Array[Unit]
    Array[Nothing]; Array[Null]; Array[_]; Array[_ <: A]; Array[_ <: Int]; Array[_ <: AnyRef]; Array[_ >: String]
    Array[P]; Array[PA]; Array[Array[P]]; Array[PM[Int]]; Array[Abstract]; Array[AbstractA]; Array[AbstractInt]
    Array[AbstractRef]; Array[Meters]; Array[Box[Int]]; Array[A with B]; Array[P with A]; Array[P with AnyRef]
    Array[_ <: Meters]; Array[_ <: Universal]; Array[Universal]; Array[(Int, Int)]; Array[Int => Int]; Array[text.type]
    Array[_ <: Array[Int]]; Array[_ <: Serializable]; Array[_ <: Comparable[String]]; Array[_ <: AnyVal]
    (Int, String); (Int, Int, Int); (Int); Tuple1[Int]; (${numbered(22)})
    () => Int; Int => Int; (Int, Int) => Int; ((Int, Int)) => Int; Int => Int => Int; (=> Int) => Int
    PartialFunction[Int, Int]; Function[Int, Int]
    Count; Same[Int]; Same[P]; Const[Int]; Row[Int]; Row[P]; Pair[Int]; Handler; Chain; Apply[List, Int]; Apply[Same, Int]
    Apply[Array, Long]; Tagged[String, A]; Tagged[Int, A]; Single.Alias; Names; Open; IntHolder.Held; IntHolder.Many
    Holder[String]#Held; Apply[({ type L[X] = Either[Int, X] })#L, Int]; ({ type L[X] = Array[X] })#L[Int]
    P; PA; PM[Int]; Abstract; AbstractA; AbstractInt; Higher[Int]
    A with B; B with A; A with C; C with A; A with SubA; SubA with A; A with B with AB; Z with B with A; C with D
    OnC with C; C with OnC; A with OnC; Z with OnC; AnyRef with A; A with AnyRef; Any with A; Int with A; A with Int
    P with A; A with P; PA with B; B with PA; Abstract with C; AbstractA with C; Product with Serializable
    Serializable with Product; String with Singleton; Singleton with A; Array[Int] with A; A with Array[Int]
    Meters with A; A with Meters; Item with Product; text.type with A; Array[A] with Array[B]; P with Abstract
    A with B with PA; A with Z with AbstractA; Array[_ <: PA]; Array[_ <: P]; Array[_ <: (P with A)]
    A with PA; PA with SubA; SubA with PA; Abstract with A; PM[Int] with A; A with Singleton; Any with Universal
    A { def size: Int }; { def size: Int }; AnyRef { type T }; A with B { type T = Int }; List[Int] @unchecked
    outer.Inner; Outer#Inner; outer.Member; outer.Free; outer.Alias; Outer#Member; sub.Member; sub.Free; SubOuter#Free
    sub.Inner; outer.Part.type; Single.Inner; Single.type; Single.Nested.type; Item.type; refined.Free
    this.type; text.type; outer.type; Table.this.Abstract; Color.Value; Color.Color; Color.type; Color.ValueSet
    Meters; Name; Id; Box[Int]; Box[String]; Box[P]; Box[PA]; Box[Meters]; Box[Box[Int]]; Box[Array[Int]]; Box[Unit]; Box[_]
    Box[List[Int]]; Box[_ <: A]; BoundedBox[SubA]; BoundedBox[_]; ListBox[Int]; ArrayBox[Int]; ArrayBox[String]
    ArrayBox[P]; RefArrayBox[String]; Ints; HigherBox[List, Int]; Same[Meters]; Option[Meters]; Universal
    scala.collection.immutable.StringOps; scala.runtime.RichInt; ArrowAssoc[Int]; scala.concurrent.duration.DurationInt
    Crate[Integer]; Crate.Label; Crate[Integer]#Slot; Crate.Size; Crate.Listener`),
  '2.12 2.13': lines(`
    List[T] forSome { type T }; Array[T] forSome { type T }; Array[T] forSome { type T <: A }
    T forSome { type T <: A }; Map[K, V] forSome { type K; type V <: K }; o.Inner forSome { val o: Outer }`),
  '2.13 3': lines(
    `1; 1L; 1.5; 1.5f; -1; 'c'; "text"; true; number.type; meters.type; Array[1]; Box[1]; LazyList[Int]; ValueOf[1]`,
  ),
  '3': lines(`
    IntBox[Int]; Matchable; Array[Matchable]; Array[? <: Matchable]; A & B; B & A; A & C; Z & (B & A); Int & Singleton; Array[?]
    A | B; D | E; E | F; F | G; G | F; SubA | AB; Item | Order; Int | String; Int | Long; Int | Int; 1 | 2; "a" | "b"
    String | Null; Null | String; Int | Null; Int | Nothing; Array[Int] | Array[Long]; Array[D] | Array[E]; Array[Int] | Null
    Array[Int] | String; Some[Int] | None.type; List[Int] | Vector[Int]; String | Integer; Meters | Name; Meters | Meters
    Meters | Null; PA | SubA; D | E | F; (A & B) | SubA; Array[Int | String]; Array[D | E]; Array[P | String]; Unit | Int
    Shape; Shape.Circle; Shape.Dot.type; Shape.Circle | Shape.Square
    Opaques.Age; Opaques.Wrap[Int]; Opaques.Wrap[P]; Opaques.Names; Opaques.Row[Int]; Opaques.Row[P]; Opaques.Length; TopLevel
    Array[Opaques.Age]; Array[Opaques.Wrap[P]]; Box[Opaques.Age]; IArray[Int]; IArray[String]; IArray[P]; IArray[Any]
    IArray[IArray[P]]; Array[? <: Opaques.Age]; Array[? <: Opaques.Row[P]]; Array[? <: Unit]; Array[? <: (D | E)]
    IArray[Meters]; IArray[IArray[Int]]; Tuple; NonEmptyTuple; EmptyTuple; Int *: EmptyTuple; Int *: String *: EmptyTuple
    Int *: Tuple; Int *: (Int, Int); (${numbered(23)}); (${numbered(23)}) => Int; Array[Int *: EmptyTuple]
    Int ?=> Int; (Int, Int) ?=> Int; (x: Outer) => x.Inner; [T] => T => T; [T] => (T, T) => T; Conversion[Int, String]
    Apply[[X] =>> List[X], Int]; Apply[[X] =>> X, Int]; Element[String]; Element[P]; Bounded[P]; Tuple.Head[(Int, Int)]`),
};

/** What follows the name of a method. */
export const SIGNATURES = {
  all: lines(`
    : Int; (): Unit; (a: Int)(b: String)(implicit c: Long): Unit; (a: => Int): Unit; (a: Int*): Unit; (a: Array[Int]*): Unit
    [T](a: T): T; [T <: A](a: T): T; [T >: Null](a: T): T; [T <: Int](a: T): T; [T <: AnyVal](a: T): T; [T <: Meters](a: T): T
    [T <: U, U <: C](a: T): U; [T <: Comparable[T]](a: T): T; [T <: A with C](a: T): T; [T <: Array[Int]](a: T): T
    [T <: Singleton](a: T): T; [T <: String with Singleton](a: T): T; [M[X] <: Seq[X]](a: M[Int]): M[Long]; [M[_]](a: M[Int]): Unit
    [T](a: Array[T]): Array[T]; [T <: AnyRef](a: Array[T]): Unit; [T <: Int](a: Array[T]): Unit; [T <: U, U](a: Array[T]): Unit
    [T <: A with B](a: Array[T]): Unit; [T <: Meters](a: Array[T]): Unit; [T <: Int](a: Box[T]): Unit; [T](a: T*): Unit
    [T: Ordering](a: T): Unit; [T: Ordering: Numeric, U: Manifest](a: T): Unit; [T: Ordering](a: T)(implicit b: String): Unit
    [T: Ordering]: Unit; [T: Box](a: T): Unit; [T: Pair]: Unit; [String](a: String): Unit; [Array[_]](a: Array[Int]): Unit
    (a: Outer)(b: a.Inner): a.Member; (a: SubOuter)(b: a.Free): a.type; (a: Int = 1, b: List[Int] = Nil): Unit
    (@deprecatedName(Symbol("b")) a: Int): Unit`),
  '2.12 2.13': lines(`[T <% Ordered[T]](a: T): Unit; [T <% String: Ordering](a: T)(implicit b: Int): Unit`),
  '3': lines(`
    (using a: Int)(b: String): Unit; (a: Int)(using String, Long): Unit; [T: Ordering](a: T)(using b: Int): Unit
    [T: Ordering](using a: Int)(b: T): Unit; [T: Ordering](a: T)(using b: Int)(using c: Long): Unit
    [T <: Matchable](a: Array[T]): T; [T <: Tuple](a: T): Int *: T; [T <: (Int, Int)](a: Int *: T): Unit
    [T <: Int | String](a: T): Array[T]; [T <: AnyKind]: Unit`),
};

/** Whole members; `NAME` stands for the name. */
export const MEMBERS = {
  all: lines(`
    val NAME: Meters; var NAME: List[Int]; lazy val NAME: Long = 1; def NAME = 1; def NAME = "text"; def NAME = List(1)
    def NAME = new Meters(1); def NAME(a: Array[Int]) = a; def NAME = (1, 2); def NAME = println(); def NAME = ???
    def NAME = Item("a"); def NAME = 1 + 2L; def NAME = Single; def NAME = null`),
  '2.12 2.13': lines(`def NAME(a: Int) {}`),
  '3': lines(`
    extension (a: Int) def NAME(b: String): Long; extension [T <: A](a: T)(using b: Long) def NAME(c: T): T
    extension (using a: Long)(b: Meters) def NAME: Int; extension (a: Int) def NAME_:(b: String): Unit
    extension [T: Ordering](a: T) def NAME(b: Int): Unit; extension [T: Ordering](a: T) def NAME[U: Numeric](b: U)(using c: Int): Unit
    given NAME(using a: Int): Ordering[Item] = ???; given NAME[T: Numeric]: Holder[T] = ???`),
};

/** The rows for which we name no class, and say so with a guess. */
export const GUESSED = {
  all: lines(`Item.type; refined.Free`),
  '2.12 2.13': lines(`T forSome { type T <: A }; o.Inner forSome { val o: Outer }`),
  '3': lines(`Element[String]; Element[P]; Bounded[P]; Tuple.Head[(Int, Int)]`),
};

/** Guesses too, since the order of ancestors or the spelling decides, but ones that this compiler bears out. */
export const GUESSED_RIGHTLY = {
  '3': lines(`
    D | E; E | F; F | G; G | F; Item | Order; Array[D] | Array[E]; List[Int] | Vector[Int]; String | Integer; D | E | F
    Array[D | E]; Array[? <: (D | E)]; Int *: EmptyTuple; Int *: String *: EmptyTuple; Array[Int *: EmptyTuple]`),
};
