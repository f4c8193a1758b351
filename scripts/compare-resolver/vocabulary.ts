// The types that drawn overloads take, and the arguments that fit them or nearly do.

/** What every drawn program may use. Each alternative has a result class of its own, by which the compiler names it. */
export const PRELUDE = `import scala.language.implicitConversions
trait Odd; trait Even; class R1 extends Odd; class R2 extends Even; class R3 extends Odd; class R4 extends Even
class Animal; class Dog extends Animal; class Cat extends Animal
trait Task { def run(n: Int): Int }
class Meters; object Meters { implicit def fromInt(n: Int): Meters = new Meters }
class Magnet
object Magnet {
  implicit def fromInt(a: Int): Magnet = new Magnet
  implicit def fromString(a: String): Magnet = new Magnet
  implicit def fromAnimal(a: Animal): Magnet = new Magnet
  implicit def fromInts(a: List[Int]): Magnet = new Magnet
  implicit def fromPair(a: (Int, String)): Magnet = new Magnet
  implicit def fromFunction(a: Int => Int): Magnet = new Magnet
}
class Can[A]
object Can {
  implicit val int: Can[Int] = new Can
  implicit val string: Can[String] = new Can
  implicit val dog: Can[Dog] = new Can
  implicit val ints: Can[List[Int]] = new Can
  implicit val pair: Can[(Int, String)] = new Can
}
object Values {
  val int: Int = 1; val long: Long = 1L; val short: Short = 1; val text: String = "a"; val flag: Boolean = true
  val boxed: Integer = null; val any: Any = 1; val dog: Dog = new Dog; val animal: Animal = dog
  val ints: List[Int] = Nil; val array: Array[Int] = null; val function: Int => Int = null
  def twice(n: Int): Int = n
}
import Values._
`;

/** The numbers of the result classes that extend each trait. */
export const RESULTS_BELOW: Readonly<Record<'Odd' | 'Even', readonly number[]>> = { Odd: [1, 3], Even: [2, 4] };

const INTS = [
  '1',
  'int',
  '300',
  "'c'",
  'short',
  'boxed',
  'if (flag) 1 else 2',
  'int match { case 0 => 1; case _ => 2 }',
];
const LONGS = ['1L', 'long', '1', 'int', 'if (flag) 1 else 2L'];
const STRINGS = ['"a"', 'text', 'null', 'if (flag) "a" else null'];
const ANIMALS = ['dog', 'animal', 'new Cat', 'null', 'if (flag) dog else new Cat'];
const LISTS = ['List(1)', 'ints', 'Nil', 'List()', 'List(1, 2L)', 'List.empty'];
const FUNCTIONS = ['n => n', 'n => 1', '(n: Int) => n', '_.hashCode', '{ case n => 1 }', 'function', 'twice'];
const VALUES = ['1', 'int', '1L', '"a"', 'dog', 'null', 'ints', 'Nil', 'None', 'any', '()', '(1, "a")', 'true'];

type Arguments = Readonly<Record<string, readonly string[]>>;

/** The types of one family compete for the same arguments. `A` is the method's type parameter. */
export const FAMILIES = {
  numbers: {
    Int: INTS,
    Long: LONGS,
    Double: ['1.5', '1', '1L', 'int', '1.5f', 'if (flag) 1 else 1.5'],
    Float: ['1.5f', '1', '1.5'],
    Short: ['1', 'short', '70000'],
    Byte: ['1', '300'],
    Char: ["'c'", '1'],
    Integer: ['boxed', '1', 'int', 'null'],
    BigDecimal: ['25', '1.5', 'long', 'BigDecimal(1)', 'if (flag) 1 else BigDecimal(1)'],
    Meters: ['new Meters', '1', 'short', 'if (flag) 1 else new Meters'],
  },
  objects: {
    String: STRINGS,
    CharSequence: STRINGS,
    Boolean: ['true', 'flag'],
    Animal: ANIMALS,
    Dog: ['dog', 'new Dog', 'null'],
    Cat: ['new Cat', 'null'],
    'Option[Int]': ['None', 'Some(1)', 'Option(int)'],
    'Option[Long]': ['None', 'Some(1)', 'Some(1L)'],
  },
  collections: {
    'List[Int]': LISTS,
    'List[Long]': LISTS,
    'List[String]': ['Nil', 'List("a")'],
    'List[A]': LISTS,
    'Seq[Int]': [...LISTS, 'array', 'Seq(1)'],
    'Seq[Any]': [...LISTS, '"a"'],
    'Set[Int]': ['Set(1)', 'Set()', 'Set.empty'],
    'Set[Long]': ['Set(1)', 'Set(1L)', 'Set.empty'],
    'Set[Animal]': ['Set(dog)', 'Set(animal)'],
    'Array[Int]': ['array', 'Array(1)'],
  },
  tuples: {
    '(Int, String)': ['(1, "a")', '1 -> "a"', '(int, null)'],
    '(Long, String)': ['(1, "a")', '(1L, "a")'],
    '(Int, Int)': ['(1, 2)'],
    '(A, A)': ['(1, 2)', '(1, "a")'],
    Int: INTS,
    String: STRINGS,
  },
  functions: {
    'Int => Int': [...FUNCTIONS, 'twice _', 'twice(_)', 'ints'],
    'Int => Long': FUNCTIONS,
    'Int => Unit': FUNCTIONS,
    'Int => A': FUNCTIONS,
    'String => Int': ['n => 1', '(s: String) => 1', '_.hashCode'],
    '(Int, Int) => Int': ['(m, n) => m', '(m: Int, n: Int) => m', '{ case (m, n) => 1 }'],
    '() => Int': ['() => 1'],
    'PartialFunction[Int, Int]': ['{ case n => 1 }', 'n => n'],
    Task: FUNCTIONS,
    Runnable: ['() => ()', '() => 1'],
  },
  general: {
    Any: VALUES,
    AnyRef: VALUES,
    A: VALUES,
    Magnet: ['1', '"a"', 'dog', 'ints', 'Nil', '(1, "a")', '(n: Int) => n', 'if (flag) 1 else "a"', 'null'],
    Int: INTS,
    Long: LONGS,
    String: STRINGS,
  },
} as const satisfies Record<string, Arguments>;

export type Family = keyof typeof FAMILIES;

export const ARGUMENTS: Arguments = Object.fromEntries(
  Object.values<Arguments>(FAMILIES).flatMap((family) => Object.entries(family)),
);
