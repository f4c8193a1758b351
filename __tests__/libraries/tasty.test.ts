import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { COMPILERS, resolveJars } from '../../scripts/compilers/classpath';
import { withOptions } from '../../scripts/compilers/options';
import { Unreadable } from '../../src/libraries/declarations';
import { Jar } from '../../src/libraries/jars/jar';
import { stubText } from '../../src/libraries/stub-text';
import { readTasty } from '../../src/libraries/tasty';
import { Tag } from '../../src/libraries/tasty/tags';
import { headerOf } from '../../src/syntax/headers';
import { readOutline } from '../../src/syntax/outline';
import { compileAndRun, describeWithCompilers } from '../support/compilers';
import { NEWER_SAMPLES, SAMPLES } from './support/tasty-samples';

const NEWEST = '3.9.0';

/** The file, what is checked, and a part of its stub, in which the prefixes of the usual packages are left out. */
const EXPECTED = [
  ['Shelf', 'variance and bounds', 'sealed abstract class Shelf[+A <: AnyRef, -B >: Null, F[_], G[+X] >: '],
  ['Shelf', 'the bounds of a type constructor', 'List[X] <: collection.immutable.Seq[X], K <: AnyKind]'],
  ['Logged', 'a self type', 'trait Logged { this: (java.lang.Runnable with Cloneable) => }'],
  ['Named', 'no self type for a mere name', 'trait Named[A] { def me: Named.this.type }'],
  ['Inferred', 'inferred arguments of parents', 'extends Base[Int, java.lang.String] with Sized[Long]'],
  ['Reordered', 'a parent with named arguments', 'extends Base[java.lang.String, Long]'],
  ['Aliased', 'a parent that is a generic alias', 'extends Bases.Half[String]'],
  ['WhollyAliased', 'a parent that is a plain alias', 'extends Base[Int, Long]'],
  ['Sized', 'the parameters of a trait', 'trait Sized[A](size: A)'],
  ['Money', 'a value class', 'final class Money(private val cents: Long) extends AnyVal {'],
  [
    'Cart',
    'the primary constructor and its fields',
    'class Cart[A] private[shop] (first: A, size: Int = _, plain: Int)(using order: Ordering[A]) ' +
      '{ val first: A = _; var size: Int = _; def this(a: A, name: String)(using x$3: Ordering[A],',
  ],
  ['Cart', 'a private constructor', 'private def this(a: A)(using x$2: Ordering[A]) = _ }'],
  ['Item', 'a case class', 'case class Item(name: String, tags: Int*) extends Product with Serializable'],
  ['Item', 'the value of a repeated parameter', 'val tags: collection.immutable.Seq[Int] = _'],
  ['Item', 'a generated apply', 'def apply(name: String, tags: Int*): Item = _'],
  ['Pair', 'a generated copy', 'def copy[A](left: A = _, right: Int = _): Pair[A] = _'],
  ['Pair', 'the defaults of apply', 'def apply[A](left: A, right: Int = _): Pair[A] = _'],
  ['Empty', 'a case object', 'case object Empty extends Product'],
  ['Color', 'an enum', 'sealed abstract class Color(rgb: Int) extends reflect.Enum'],
  ['Color', 'its cases', '{ val Red: Color = _; final case class Mix(share: Double) extends Color {'],
  ['Size', 'the values of an enum', 'val Small: Size = _; val Large: Size = _; def values: Array[Size] = _'],
  ['Tree', 'generic cases', 'val Leaf: Tree[Nothing] = _; final case class Node[+A](value: A) extends Tree[A]'],
  [
    'Fields',
    'values and variables, without accessors and private ones',
    '{ val fixed: Int = _; var changing: String = _; lazy val late: Long = _; protected var open: Int; ' +
      'private[model] val near: Int = _; var bean: Int = _; inline def peek: Int = _; private class Hidden() }',
  ],
  ['Methods', 'no list and an empty one', '{ def none: Int; def empty(): Unit = _;'],
  [
    'Methods',
    'defaults, without their getters',
    'def curried[A](first: A, second: Int = _)()(rest: A*)(implicit order: Ordering[A]): A; def contextual',
  ],
  ['Methods', 'using lists', 'def contextual(using a: Int)(b: Int)(using x$3: Long): Unit'],
  ['Methods', 'parameters by name', 'def lazily(body: => Int, f: (=> Int) => String, many: => Int*): Int'],
  ['Methods', 'modifiers', 'protected[shop] final def guarded: Int = _'],
  ['Methods', 'a target name', '@annotation.targetName("plus") def +(other: Int): Int'],
  ['Methods', 'names in backquotes', 'def `a b`(`type`: Int): Int'],
  ['Stacked', 'abstract override', '{ override def run(): Unit = _ }'],
  ['Inlines', 'inline methods', '{ inline def twice(n: Int): Int = _; transparent inline def pick: Any = _;'],
  ['Inlines', 'a path through an inlined call', 'def show(using x$1: quoted.Quotes)(tree: x$1.reflect.Tree)'],
  [
    'Aliases',
    'aliases and abstract types',
    'type Twice[+A] = Tuple2[A, A]; type Bounded >: Null <: java.lang.CharSequence; type Higher[A] <: Iterable[A];',
  ],
  ['Aliases', 'an alias of a lambda', 'type Curried[A] = [B] =>> Map[A, B]'],
  ['Opaques', 'an opaque type', 'object Opaques { opaque type Id = Long;'],
  ['Opaques', 'its bounds', 'opaque type Names[+A] >: Nil.type <: Seq[A] = List[A]; def id: Opaques.Id = _'],
  ['Vault', 'no self type for opaque types', 'class Vault() { opaque type Key = Int }'],
  ['Givens', 'a given value', 'implicit lazy val number: Show[Int] = _'],
  ['Givens', 'a given object', 'implicit object given_Show_String extends Show[String]'],
  ['Givens', 'a given class', '; class list[A](using item: Show[A]) extends Show[List[A]] {'],
  ['Givens', 'its method', 'implicit def list[A](using item: Show[A]): Givens.list[A] = _'],
  ['Givens', 'a given method', 'implicit def option[A](using x$1: Show[A]): Show[Option[A]] = _'],
  ['Givens', 'an implicit class', '; final class Rich(private val n: Int) extends AnyVal'],
  ['Givens', 'its conversion, and no companion', '}; final implicit def Rich(n: Int): Givens.Rich = _ }'],
  ['Extensions', 'an extension', 'extension (n: Int) { def double: Int = _ }'],
  [
    'Extensions',
    'its clauses',
    'extension [A](using show: Show[A])(a: A)(using order: Ordering[A]) { def max[B](b: B)(using x$5: Show[B]): A',
  ],
  ['Extensions', 'swapped lists', 'extension [A](head: A) { def +:[B](tail: List[B])(more: Int): Int = _ }'],
  ['Extensions', 'swapped lists before using', 'extension (head: Int) { def *:(tail: String)(using x$2: Show[Int])'],
  ['Exports', 'exported defaults', 'def greet(name: String, times: Int = _)(more: Int = _, rest: String): Unit'],
  ['Exports', 'the overload with the default', 'def pad(text: String, width: Int = _): Unit'],
  ['Exports', 'an overload without it', 'def pad(text: Int, fill: Char): Unit'],
  ['Exports', 'an exported repeated parameter', 'def all(rest: Int*): Unit'],
  ['Exports', 'an exported target name', 'targetName("twice") final def **[F[_], A <: AnyRef](a: F[A])(using'],
  ['Exports', 'an exported extension', 'extension (n: Int) { final def half: Int = _ }'],
  ['Exports', 'an exported given', 'implicit val given_Show_Char: Source.given_Show_Char.type = _'],
  ['Exports', 'an exported object', 'val Inner: Source.Inner.type = _'],
  ['Exports', 'an exported class', 'type Box[A] = Source.Box[A]'],
  ['Functions', 'a context function', 'def contextual(f: ContextFunction1[Int, String])'],
  ['Functions', 'a dependent function', 'def dependent(f: Function1[Aliases, Aliases#Bounded] {'],
  ['Functions', 'tuples', 'def tuples(a: Tuple2[Int, String], b: *:[Int, EmptyTuple])'],
  [
    'Compounds',
    'intersections, unions and refinements',
    'def both(a: java.lang.Runnable with Cloneable with Serializable, b: Int | Long | Null, c: Aliases {',
  ],
  ['Compounds', 'an inferred refinement', 'def inferred: Aliases {'],
  ['Compounds', 'annotated types', 'def annotated(a: A, b: List[Int])'],
  ['Compounds', 'wildcards', '(a: Option[?], b: Array[? <: java.lang.Number], c: Set[? >: String])'],
  ['Compounds', 'literals', String.raw`(a: 1, b: -200L, c: "a\"\n", d: 'c', e: true, f: 1.5f, g: -2.5)`],
  ['Lambdas', 'a lambda', 'def written: Lambdas[[A] =>> Either[E, A], E]; def plain: Lambdas[List, E];'],
  ['Lambdas', 'an inferred one', '[[A] =>> util.Either[E, A], E] = _; def inferredPlain: Lambdas[List, E] = _'],
  ['Lambdas', 'no captured parameter', 'def captured[A]: Lambdas[[A$] =>> collection.immutable.Map[A, A$], E]'],
  [
    'Paths',
    'inner classes',
    'def own(a: Paths.this.Node, b: Paths#Node, c: Paths.this.other.Node, d: Paths.this.Root.Leaf): Paths.this.type',
  ],
  ['Paths', "an object's own members", 'def leaf: Paths.this.Root.Leaf = _'],
  ['Paths', 'a dependent method', 'def dependent(paths: Paths)(node: paths.Node): paths.type'],
  ['Paths', 'singletons', 'def objects(a: None.type, b: math.Ordering.Int.type)'],
  ['Paths', "Java's types", 'def inJava(entry: java.util.Map.Entry[Int, Int]): Array[java.lang.Object]'],
  ['Samples$package', 'top-level definitions', 'object `package` { type Price = BigDecimal; def total(prices: Price*)'],
  ['Till', 'a top-level type', 'def last: Price = _'],
];

const EXPECTED_OF_NEWEST = [
  ['interleaved clauses', 'def get[V <: key.Value](key: Key)(fallback: V): V'],
  ['a named tuple', 'def person: NamedTuple.NamedTuple[Tuple2["name", "age"], Tuple2[String, Int]]'],
  ['a named context bound', 'def bounded[A](a: A)(using order: Ordering[A]): A'],
  [
    'captures',
    'def captured(a: java.lang.Runnable, f: Function1[Int, Int], g: Function1[Int, Int], h: Function1[Int, Int], ' +
      'body: => Int): java.lang.Runnable',
  ],
  ['lists that are not swapped', 'extension (head: Int) { def %:(using order: Ordering[Int])(tail: String): Int }'],
  ['a flexible type', 'def flexible: java.lang.String = _'],
  ['a conditional given', 'implicit def order[A](using x$1: Ordering[A]): Ordering[List[A]] = _'],
];

const shortText = ({ declarations }) =>
  stubText(declarations).replace(/_root_\.shop\.model\.|\bscala\.(?:Predef\.)?/g, '');

async function compileWithPinned(folder) {
  const { status, output } = await compileAndRun('3', withOptions({ 'Samples.scala': SAMPLES }, ['-d', folder]));
  expect({ status, output }).toEqual({ status: 'ran', output: '' });
}

async function compileWithNewest(jars, folder, name, text, options = []) {
  const file = path.join(folder, name);
  fs.writeFileSync(file, text);
  const jvm = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', jars.join(path.delimiter)];
  await promisify(execFile)('java', [...jvm, COMPILERS['3'].mainClass, '-usejavacp', '-d', folder, ...options, file]);
}

describeWithCompilers('the TASTy of', () => {
  let root;
  let newestJars;
  const bytesOf = (release, name) => fs.readFileSync(path.join(root, release, `${name}.tasty`));

  beforeAll(async () => {
    root = fs.mkdtempSync(path.join(os.tmpdir(), 'tasty-'));
    const [pinned, newest] = [COMPILERS['3'].release, NEWEST].map((release) => path.join(root, release));
    for (const folder of [pinned, newest]) fs.mkdirSync(folder);
    await compileWithPinned(pinned);
    newestJars = await resolveJars(`Scala ${NEWEST}`, [`org.scala-lang:scala3-compiler_3:${NEWEST}`]);
    await compileWithNewest(newestJars, newest, 'Samples.scala', SAMPLES);
    await compileWithNewest(newestJars, newest, 'Newer.scala', NEWER_SAMPLES, ['-Yexplicit-nulls']);
  });

  afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

  describe.each([COMPILERS['3'].release, NEWEST])('Scala %s', (release) => {
    const unitOf = (name) => readTasty(bytesOf(release, `shop/model/${name}`));
    const memberOf = (owner, name) => unitOf(owner).declarations[0].members.find((each) => each.name === name);

    test.each(EXPECTED)('gives for %s %s', (name, _, part) => {
      expect(shortText(unitOf(name))).toContain(part);
    });

    test('names the innermost package', () => {
      expect(unitOf('Shelf')).toMatchObject({ packageName: 'shop.model', language: 'scala3' });
    });

    test('marks a macro', () => {
      expect([...memberOf('Inlines', 'code').modifiers].sort()).toEqual(['inline', 'macro']);
    });

    test('claims nothing of a match type, a polymorphic function or a hidden type parameter', () => {
      expect(memberOf('Aliases', 'Element').alias).toEqual({ kind: 'unknown' });
      expect(memberOf('Functions', 'polymorphic').lists[0].parameters[0].type).toEqual({ kind: 'unknown' });
      expect(memberOf('Lambdas', 'hidden').result).toEqual({ kind: 'unknown' });
    });
  });

  test.each(EXPECTED_OF_NEWEST)('the newest Scala gives %s', (_, part) => {
    expect(shortText(readTasty(bytesOf(NEWEST, 'Newer')))).toContain(part);
  });

  test('a class without a package has the empty name for it', () => {
    expect(readTasty(bytesOf(NEWEST, 'Newer')).packageName).toBe('');
  });

  /** Reads every file, and gives the stubs by their paths. */
  function stubsIn(jars, name) {
    const jar = new Jar(jars.find((file) => path.basename(file).startsWith(name)));
    const stubs = new Map();
    for (const folder of jar.folders()) {
      for (const stem of jar.stemsIn(folder).filter((each) => jar.has(folder, each, '.tasty'))) {
        const unit = readTasty(jar.read(folder, stem, '.tasty'));
        expect(unit.packageName).toBe(folder.replaceAll('/', '.'));
        const source = { path: stem, text: stubText(unit.declarations), scala: { versions: ['3'], known: true } };
        expect(problemsIn(readOutline(source).root)).toEqual([]);
        stubs.set(`${folder}/${stem}`, shortText(unit));
      }
    }
    return stubs;
  }

  const problemsIn = ({ children }) => children.flatMap((each) => headerOf(each).problem ?? problemsIn(each));

  test('the library of Scala 3.0 is read whole', async () => {
    const stubs = stubsIn(await resolveJars('Scala 3.0', ['org.scala-lang:scala3-library_3:3.0.2']), 'scala3-library');
    expect(stubs.size).toBe(74);
    expect(stubs.get('scala/IArray$package')).toContain('opaque type IArray[+T] = Array[? <: T]');
    expect(stubs.get('scala/Conversion')).toContain('abstract class Conversion[-T, +U]() extends Function1[T, U]');
  });

  test('the newest library is read whole', () => {
    const stubs = stubsIn(newestJars, 'scala-library');
    expect(stubs.size).toBe(941);
    expect(stubs.get('scala/Option')).toContain('final def fold[B](ifEmpty: => B)(f: Function1[A, B]): B = _');
    expect(stubs.get('scala/package')).toContain('type List[+A] = collection.immutable.List[A]');
  });
});

describe('a TASTy file written by hand', () => {
  function natural(value) {
    const digits = [(value & 0x7f) | 0x80];
    while ((value >>= 7) > 0) digits.unshift(value & 0x7f);
    return digits;
  }
  const sized = (bytes) => [...natural(bytes.length), ...bytes];
  const tree = (tag, ...parts) => [tag, ...sized(parts.flat())];
  const simpleName = (text) => tree(1, [...Buffer.from(text)]);
  const [ASTS, P, T, U, LAST] = [0, 1, 2, 3, 4].map(natural);
  const inPackage = [Tag.TermRefPackage, ...P];
  const pU = [Tag.TypeRef, ...U, ...inPackage];

  /** `package p; type T = <type>`. `before` are trees for the type to share, from address 0. */
  function fileWith(type, { before = [], version = [28, 3], lastName = simpleName('V') } = {}) {
    const header = [0x5c, 0xa1, 0xab, 0x1f, ...[...version, 0, 0].flatMap(natural), ...Array(16).fill(0)];
    const names = [...['ASTs', 'p', 'T', 'U'].flatMap(simpleName), ...lastName];
    const trees = [...before, ...tree(Tag.Package, inPackage, tree(Tag.TypeDef, T, type))];
    return Uint8Array.from([...header, ...sized(names), ...ASTS, ...sized(trees)]);
  }
  const shared = (address) => [Tag.SharedType, ...natural(address)];

  /** Each type has the one before it twice. */
  function doubling(times) {
    const before = [...pU];
    let last = 0;
    for (let count = 0; count < times; count++) {
      const next = tree(Tag.AppliedType, shared(0), shared(last), shared(last));
      last = before.length;
      before.push(...next);
    }
    return fileWith(shared(last), { before });
  }

  test('is read, with what it shares', () => {
    expect(stubText(readTasty(doubling(1)).declarations)).toBe('type T = _root_.p.U[_root_.p.U, _root_.p.U]');
  });

  test('leaves the depths of a type unknown', () => {
    let type = pU;
    for (let depth = 0; depth < 2000; depth++) type = tree(Tag.AppliedType, pU, type);
    const text = stubText(readTasty(fileWith(type)).declarations);
    expect(text).toMatch(/^type T = (?:_root_\.p\.U\[){50,64}`part 1 of T`/);
  });

  test('is unreadable wherever it is cut', () => {
    const whole = doubling(2);
    for (let length = 0; length < whole.length; length++)
      expect(() => readTasty(whole.subarray(0, length))).toThrow(Unreadable);
  });

  test.each([
    ['a later minor version', fileWith(pU, { version: [28, 10] }), 'version is 28.10, and the newest known is 28.9'],
    ['a later major version', fileWith(pU, { version: [29, 0] }), 'version is 29.0'],
    ['a version before 3.0', fileWith(pU, { version: [27, 0] }), 'version is 27.0, from before Scala 3.0'],
    ['another start', Buffer.from('no TASTy at all'), 'does not start as TASTy does'],
    ['a link to itself', fileWith(shared(0), { before: shared(0) }), 'a tree contains itself'],
    [
      'a type that is its own argument',
      fileWith(shared(0), { before: tree(Tag.AppliedType, pU, shared(0)) }),
      'a tree contains itself',
    ],
    [
      'a name that is its own prefix',
      fileWith([Tag.TermRefPackage, ...LAST], { lastName: tree(2, LAST, P) }),
      'a name contains itself',
    ],
    ['a name that is not there', fileWith([Tag.TermRefPackage, ...natural(9)]), 'a name is missing'],
    ['a link beyond the end', fileWith(shared(9999)), 'ends too early'],
    ['a type that doubles sixty times', doubling(60), 'too large'],
  ])('is unreadable with %s', (_, bytes, message) => {
    expect(() => readTasty(bytes)).toThrow(Unreadable);
    expect(() => readTasty(bytes)).toThrow(message);
  });
});
