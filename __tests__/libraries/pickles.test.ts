import fc from 'fast-check';
import { Unreadable } from '../../src/libraries/declarations';
import { readPickle, readScalaSignature } from '../../src/libraries/pickles';
import { stubText } from '../../src/libraries/stub-text';
import { compileAndRun, describeWithCompilers } from '../support/compilers';

const SAMPLES = String.raw`
package shop.model

import scala.annotation.unchecked.uncheckedVariance
import scala.language.{existentials, higherKinds, implicitConversions}

sealed abstract class Shelf[+A <: AnyRef, -B >: Null, F[_], G[+X] <: Seq[X]] extends Serializable
trait Logged { self: Shelf[_, _, List, List] with Runnable => }
trait Named { self => }
final class Money(private val cents: Long) extends AnyVal { def +(other: Money): Money = other }
class Cart private[shop] (size: Int = 1)(implicit order: Ordering[Int]) {
  def this(name: String) = this(2)
  private def this(weight: Double) = this(3)
}
case class Item(name: String, tags: Int*)
case object Empty
abstract class Fields {
  val fixed: Int = 1
  var changing: String = ""
  lazy val late: Long = 2
  implicit val order: Ordering[Int]
  protected var open: Int
  private val secret = 3
  private[this] var hidden = 4
  private[model] val near = 5
  class Inner { def peek = secret + hidden }
}
trait Methods {
  def none: Int
  def empty(): Unit = ()
  def curried[A: Ordering](first: A, second: Int = 2)(rest: A*): A
  def lazily(body: => Int, f: (=> Int) => String): Int
  protected[shop] final def guarded: Int = 1
  override def toString: String = ""

  def ++:(${'`'}type${'`'}: Int, ${'`'}a b${'`'}: Int): Int
  def größe_=(x: Int): Unit
}

trait Aliases {
  type Pair[+A] = (A, A)
  type Bounded >: Null <: CharSequence
  type Higher[A] <: Iterable[A]
  def standard(a: String, b: List[Int], c: AnyRef, d: Map[Int, Int]): Unit
}
trait Wildcards {
  def plain(a: Option[_], b: Array[_ <: Number], c: Set[_ >: String]): Unit
  def named(a: Option[T] forSome { type T <: Comparable[T] }, b: T forSome { type T <: Number }): Unit
}
trait Lambdas[F[_], E] {
  def projected: Lambdas[({ type L[A] = Either[E, A] })#L, E]
  def applied: ({ type L[A] = Either[A, E] })#L[Int]
  def passing: Lambdas[({ type L[A] = Option[A] })#L, E]
  def hiding[A]: Lambdas[({ type L[E] = Map[A, E] })#L, E]
  def inferred = projected
  def outer: E
  def hidden[E](e: E) = outer
}
trait Paths {
  class Node
  object Root { class Leaf }
  val other: Paths
  def own(a: Node, b: Paths#Node, c: other.Node, d: Root.Leaf): this.type
  def dependent(paths: Paths)(node: paths.Node): paths.type
  def objects(a: None.type, b: scala.util.control.Breaks.type, c: scala.math.Ordering.Int.type): Unit
  def java(entry: _root_.java.util.Map.Entry[Int, Int], state: Thread.State): Unit
}
trait Heir extends Paths { class Node extends super.Node }
trait Compounds {
  def both(a: Runnable with Serializable, b: Aliases { type Bounded = String }, c: { def size: Int }): Unit
  def annotated(a: Int @unchecked, b: List[Int @uncheckedVariance]): Unit
}
object Constants {
  final val Small = -3
  final val Large = Long.MinValue
  final val Half = 0.5f
  final val Whole = 2.0
  final val Endless = Double.PositiveInfinity
  final val Yes = true
  final val Letter = '\''
  final val Text = "a\"\n"
  final val Unit = java.util.concurrent.TimeUnit.DAYS
}
object Syntax {
  implicit class Twice(val n: Int) extends AnyVal { def twice(by: Int = 2): Int = n * by }
  private class Secret
}
trait UsesPackage { def price(a: shop.Price, b: shop.Tag): Unit }
`;

const METHODS_IN_LONG = 2500;
const longNames = Array.from({ length: METHODS_IN_LONG }, (_, i) => `methodNumber${i}`);

const SOURCES = {
  'Samples.scala': SAMPLES,
  'package.scala': 'package object shop { type Price = BigDecimal; class Tag; def tag: Tag = new Tag }',
  'Long.scala': `trait Lengthy { ${longNames.map((name) => `def ${name}(x: Int): Int`).join('\n')} }`,
};

/** Prints the signature of each class, as its annotation holds it. */
function mainFor(classes) {
  return `object Main {
    def main(args: Array[String]): Unit = for (name <- List(${classes.map((name) => `"${name}"`).join(', ')})) {
      val loaded = Class.forName(name, false, getClass.getClassLoader)
      val text = Option(loaded.getAnnotation(classOf[scala.reflect.ScalaSignature])).map(_.bytes)
        .getOrElse(loaded.getAnnotation(classOf[scala.reflect.ScalaLongSignature]).bytes.mkString)
      println(java.util.Base64.getEncoder.encodeToString(text.getBytes("ISO-8859-1")))
    }
  }`;
}

/** The class, what is checked, and a part of its stub. */
const EXPECTED = [
  [
    'Shelf',
    'variance and bounds',
    'sealed abstract class Shelf[+A <: scala.AnyRef, -B >: scala.Null, F[_], G[+X] <: scala.Seq[X]]',
  ],
  ['Logged', 'a self type', 'this: (shop.model.Shelf[?, ?, scala.List, scala.List] with java.lang.Runnable) =>'],
  ['Money', 'a value class', 'final class Money(private val cents: scala.Long) extends scala.AnyVal { def +(other:'],
  [
    'Cart',
    'the primary constructor',
    'class Cart private[shop] (size: scala.Int = _)(implicit order: scala.Ordering[scala.Int])',
  ],
  [
    'Cart',
    'other constructors',
    '{ def this(name: scala.Predef.String) = _; private def this(weight: scala.Double) = _ }',
  ],
  ['Item', 'a case class', 'case class Item(name: scala.Predef.String, tags: scala.Int*)'],
  ['Item', 'the value of a repeated parameter', 'val tags: scala.Seq[scala.Int] = _'],
  ['Item', 'a generated apply', '; def apply(name: scala.Predef.String, tags: scala.Int*): shop.model.Item = _'],
  ['Empty', 'a case object', 'case object Empty extends'],
  [
    'Fields',
    'values and variables, without setters and private ones',
    '{ val fixed: scala.Int = _; var changing: scala.Predef.String = _; lazy val late: scala.Long = _; ' +
      'implicit val order: scala.Ordering[scala.Int]; protected var open: scala.Int; ' +
      'private[model] val near: scala.Int = _; class Inner',
  ],
  ['Methods', 'no list and an empty one', '{ def none: scala.Int; def empty(): scala.Unit = _;'],
  [
    'Methods',
    'defaults and context bounds',
    'def curried[A](first: A, second: scala.Int = _)(rest: A*)(implicit evidence$1: scala.Ordering[A]): A;',
  ],
  ['Methods', 'parameters by name', 'def lazily(body: => scala.Int, f: (=> scala.Int) => scala.Predef.String)'],
  ['Methods', 'modifiers', 'protected[shop] final def guarded: scala.Int = _; override def toString()'],
  ['Methods', 'encoded names', 'def ++:(`type`: scala.Int, `a b`: scala.Int): scala.Int; def größe_=(x: scala.Int)'],
  [
    'Aliases',
    'type members',
    'type Pair[+A] = scala.Tuple2[A, A]; type Bounded >: scala.Null <: java.lang.CharSequence; ' +
      'type Higher[A] <: scala.Iterable[A];',
  ],
  [
    'Aliases',
    'aliases as they are written',
    '(a: scala.Predef.String, b: scala.List[scala.Int], c: scala.AnyRef, d: scala.Predef.Map[',
  ],
  [
    'Wildcards',
    'wildcards',
    '(a: scala.Option[?], b: scala.Array[? <: java.lang.Number], c: scala.Predef.Set[? >: scala.Predef.String])',
  ],
  ['Wildcards', 'forSome', 'named(a: scala.Option[? <: java.lang.Comparable[?]], b: java.lang.Number)'],
  ['Lambdas', 'a type lambda', 'def projected: shop.model.Lambdas[[A] =>> scala.util.Either[E, A], E];'],
  ['Lambdas', 'an applied lambda', 'def applied: scala.util.Either[scala.Int, E];'],
  ['Lambdas', 'a lambda that only passes on', 'def passing: shop.model.Lambdas[scala.Option, E];'],
  ['Lambdas', 'a lambda that reuses a name', '[[E1] =>> scala.collection.immutable.Map[A, E1], E]'],
  [
    'Paths',
    'paths',
    '(a: Paths.this.Node, b: shop.model.Paths#Node, c: Paths.this.other.Node, d: Paths.this.Root.Leaf): Paths.this.type',
  ],
  ['Paths', 'a dependent method', '(paths: shop.model.Paths)(node: paths.Node): paths.type'],
  [
    'Paths',
    'the types of objects',
    '(a: scala.None.type, b: scala.util.control.Breaks.type, c: scala.math.Ordering.Int.type)',
  ],
  [
    'Paths',
    "Java's static classes",
    '(entry: java.util.Map.Entry[scala.Int, scala.Int], state: java.lang.Thread.State)',
  ],
  [
    'Compounds',
    'compound and refined types',
    '(a: java.lang.Runnable with scala.Serializable, b: shop.model.Aliases { type',
  ],
  ['Heir', 'a class that hides its parent', 'class Node() extends shop.model.Paths#Node'],
  ['Compounds', 'annotated types', 'annotated(a: scala.Int, b: scala.List[scala.Int])'],
  [
    'Constants',
    'numbers',
    'val Small: -3 = _; final val Large: -9223372036854775808L = _; final val Half: 0.5f = _; ' +
      'final val Whole: 2.0 = _; final val Endless: scala.Double = _',
  ],
  [
    'Constants',
    'other constants',
    String.raw`val Yes: true = _; final val Letter: '\'' = _; final val Text: "a\"\n" = _; final val Unit: java.util.concurrent.TimeUnit`,
  ],
  ['Syntax', 'an implicit class', '{ final class Twice(val n: scala.Int) extends scala.AnyVal'],
  ['Syntax', 'its conversion', 'implicit def Twice(n: scala.Int): shop.model.Syntax.Twice = _; private class Secret'],
  ['UsesPackage', 'the types of a package object', 'def price(a: shop.Price, b: shop.Tag)'],
];

function readsOrRefuses(read) {
  try {
    stubText(read().declarations);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
  }
}

describeWithCompilers('pickles', () => {
  describe.each(['2.12', '2.13'])('of Scala %s', (version) => {
    const names = [...SAMPLES.matchAll(/^(?:\w+ )*(?:class|trait|object) (\w+)/gm)].map(
      ([, name]) => `shop.model.${name}`,
    );
    const signatures = new Map();
    const unitOf = (name) => readScalaSignature(signatures.get(name));
    const stubOf = (name) => stubText(unitOf(name).declarations).replaceAll('_root_.', '');

    beforeAll(async () => {
      const classes = [...names, 'shop.package', 'Lengthy', 'scala.StringContext'];
      const { status, output } = await compileAndRun(version, { ...SOURCES, 'Main.scala': mainFor(classes) });
      if (status !== 'ran') throw new Error(output);
      for (const [i, line] of output.trim().split('\n').entries()) {
        const characters = Buffer.from(line, 'base64').toString('latin1');
        signatures.set(classes[i], Buffer.from(characters.replaceAll('\0', '\xc0\x80'), 'latin1'));
      }
    });

    test.each(EXPECTED)('%s: %s', (name, _, part) => {
      expect(stubOf(`shop.model.${name}`)).toContain(part);
    });

    test('leave out what the compiler adds for itself', () => {
      const declared = names.flatMap((name) => stubOf(name).match(/(?<=\b(?:def|val|var) )[^\s([:]+/g) ?? []);
      expect(declared).toContain('twice');
      expect(declared.filter((name) => /[$<]/.test(name))).toEqual([]);
    });

    test('give no self type for a mere name', () => {
      expect(unitOf('shop.model.Named').declarations).toEqual([
        expect.not.objectContaining({ self: expect.anything() }),
      ]);
    });

    test('do not take a hidden type parameter for its namesake', () => {
      const [{ members }] = unitOf('shop.model.Lambdas').declarations;
      expect(members.find(({ name }) => name === 'hidden').result).toEqual({ kind: 'unknown' });
    });

    test('give a package object to its package', () => {
      expect(unitOf('shop.package')).toMatchObject({ packageName: 'shop', language: 'scala2' });
      expect(stubOf('shop.package')).toMatch(/^object `package`.* type Price = scala.BigDecimal;.* def tag: shop.Tag/);
    });

    test('mark a macro', () => {
      const { members } = unitOf('scala.StringContext').declarations.find(({ kind }) => kind === 'class');
      expect(members.find(({ name }) => name === 'f').modifiers).toEqual(['macro']);
    });

    test('may be too long for one constant, and in no package', () => {
      expect(signatures.get('Lengthy').length).toBeGreaterThan(0xffff);
      const { packageName, declarations } = unitOf('Lengthy');
      expect(packageName).toBe('');
      expect(declarations[0].members.map(({ name }) => name)).toEqual(longNames);
    });

    test('are unreadable when cut', () => {
      const whole = signatures.get('shop.model.Paths');
      for (let length = 0; length < whole.length - 2; length++)
        expect(() => readScalaSignature(whole.subarray(0, length))).toThrow(Unreadable);
    });

    test('are read or unreadable when bytes change', () => {
      const changes = fc.array(fc.tuple(fc.nat(), fc.nat(0x7f)), { minLength: 1, maxLength: 4 });
      const property = fc.property(fc.constantFrom(...names), changes, (name, bytes) => {
        const changed = Buffer.from(signatures.get(name));
        for (const [at, byte] of bytes) changed[at % changed.length] = byte;
        readsOrRefuses(() => readScalaSignature(changed));
      });
      fc.assert(property, { seed: 12, numRuns: 1000 });
    });
  });
});

describe('a pickle written by hand', () => {
  const [TERM_NAME, TYPE_NAME, ALIAS, CLASS, VALUE, EXTERNAL, PACKAGE] = [1, 2, 5, 6, 8, 9, 10];
  const [THIS, TYPE_REF, CLASS_INFO, METHOD] = [13, 16, 19, 20];
  const text = (name) => [...Buffer.from(name)];

  /** `class C { <member> }` in the package `p`. Entry 8 is the member, 7 its name, and 9 its type. */
  function pickleWith(member, ...types) {
    const entries = [
      [CLASS, 1, 2, 0, 4],
      [TYPE_NAME, ...text('C')],
      [PACKAGE, 3],
      [TERM_NAME, ...text('p')],
      [CLASS_INFO, 0],
      [THIS, 2],
      [EXTERNAL, 1, 2],
      [TYPE_NAME, ...text('T')],
      member,
      ...types,
    ];
    return Uint8Array.from([5, 2, entries.length, ...entries.flatMap(([tag, ...data]) => [tag, data.length, ...data])]);
  }
  const alias = [ALIAS, 7, 0, 0, 9];

  test('is read', () => {
    expect(stubText(readPickle(pickleWith(alias, [TYPE_REF, 5, 6])).declarations)).toBe(
      'class C { type T = _root_.p.C }',
    );
  });

  test.each([
    ['a type that is its own argument', pickleWith(alias, [TYPE_REF, 5, 6, 9]), 'refers to itself'],
    ['a symbol that owns itself', pickleWith([ALIAS, 7, 8, 0, 9], [TYPE_REF, 5, 6]), 'refers to itself'],
    ['a method that is its own result', pickleWith([VALUE, 3, 0, 0, 9], [METHOD, 9]), 'its own result'],
    ['an entry that is not there', pickleWith(alias), 'an entry is missing'],
    [
      'a type that doubles sixty times',
      pickleWith(alias, ...Array.from({ length: 60 }, (_, i) => [TYPE_REF, 5, 6, 10 + i, 10 + i]), [TYPE_REF, 5, 6]),
      'too large',
    ],
    ['more entries than bytes', Uint8Array.from([5, 2, 0xff, 0xff, 0xff, 0xff, 0x7f]), 'ends too early'],
    ['a later version', Uint8Array.from([6, 0, 0]), 'unknown version 6.0'],
  ])('is unreadable with %s', (_, bytes, message) => {
    expect(() => readPickle(bytes)).toThrow(Unreadable);
    expect(() => readPickle(bytes)).toThrow(message);
  });
});
