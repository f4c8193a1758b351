import { Project, callAt, resolveCall } from '../../src/semantics';
import { classpath, findingsOf, fixed, jar, source, verdictsOn } from './stubs';

const CORE = jar({
  'core.package': `object \`package\` extends _root_.core.Aliases { type Id[A] = A; type Frame = _root_.core.Table[_root_.core.Row] }`,
  'core.Aliases': `trait Aliases { type Task[+A] = _root_.core.Job[java.lang.Throwable, A]; type Safe[+A] = _root_.core.Job[scala.Nothing, A] }`,
  'core.Job': 'trait Job[+E, +A] { def map[B](f: scala.Function1[A, B]): _root_.core.Job[E, B] = _ }',
  'core.Table': 'class Table[A]()',
  'core.Row': 'class Row()',
  'core.Meters': 'final class Meters(val value: scala.Int) extends scala.AnyVal { val value: scala.Int = _ }',
  'core.Show': 'trait Show[A] { def show(value: A): java.lang.String }',
  'core.Order': 'trait Order[A] { def compare(x: A, y: A): scala.Int }',
  'core.Sink': `trait Sink { def put(rows: scala.Option[_root_.core.Row]): scala.Unit = _; def pad(width: scala.Int = _): scala.Unit = _ }`,
  'core.Padded': 'trait Padded { def pad(text: java.lang.String = _): scala.Unit = _ }',
  'core.Orphan': 'class Orphan() extends _root_.gone.Parent',
  'core.Vector': 'private[core] class Vector[A]()',
  'core.Named': 'class Named(size: java.lang.String) extends _root_.core.Sized',
  'core.Sized': 'trait Sized { def size: scala.Int = _ }',
  'core.Point': `case class Point(x: scala.Int) { val x: scala.Int = _ }; object Point { def apply(x: scala.Int): _root_.core.Point = _ }`,
  'core.syntax.package': `object \`package\` { implicit def ops[A](value: A): _root_.core.syntax.Ops[A] = _ }`,
  'core.syntax.Ops': 'class Ops[A]() { def tabled: _root_.core.Table[A] = _ }',
  'core.Unused': 'class Unused()',
  'other.Row': 'class Row()',
  'scala.xml.package': 'object `package` { type Nodes = scala.Option[scala.Int] }',
  'scala.Option': 'final class Option[A](val value: scala.Int) extends scala.AnyVal',
});
const JAVA = jar(
  {
    'jlib.Named': 'trait Named { def move(from: scala.Int, to: scala.Int): scala.Unit }',
    'jlib.Nameless': 'trait Nameless { def move(x$1: scala.Int, x$2: scala.Int): scala.Unit }',
    'jlib.Batch': 'abstract class Batch[A] { def this() = _; def all(items: java.util.List[? <: A]): scala.Int = _ }',
    'javax.inject.Provider': 'trait Provider[T] { def get(): T }',
  },
  'java',
);
const LIBRARIES = classpath(CORE, JAVA);

const CLASH = ['error erasure-clash'];
const overloads = (imports, one, other) =>
  `${imports}\nobject A { def f(x: ${one}): Int = 1; def f(x: ${other}): Int = 2 }`;

describe('with a classpath', () => {
  test.each([
    ['an alias of a package object', overloads('import core._', 'Frame', 'Table[String]'), CLASH],
    ['aliases that a package object inherits', overloads('import core._', 'Task[Int]', 'Safe[String]'), CLASH],
    ['an alias of an alias', overloads('object T { type F = core.Frame }', 'T.F', 'core.Table[Int]'), CLASH],
    ['a renamed alias', overloads('import core.{Frame => F}', 'F', 'core.Table[Int]'), CLASH],
    ['a member of the enclosing package', overloads('package core', 'Frame', 'Table[Int]'), CLASH],
    ['an alias of its argument', overloads('import core.Id', 'Id[Int]', 'Id[String]'), []],
    ['a value class', overloads('import core._', 'Meters', 'Int'), CLASH],
    ['two classes of one name', overloads('', 'core.Row', 'other.Row'), []],
    ['a package that is added to `scala`', overloads('import xml.Nodes', 'Nodes', 'Option[String]'), CLASH],
    ['a class that the standard tables have too', overloads('', 'Option[Int]', 'Int'), []],
    ['a package of `javax`', overloads('import javax.inject._', 'Provider[Int]', 'Provider[Long]'), CLASH],
    ['a private class under a wildcard', overloads('import core._', 'Vector[Int]', 'scala.Vector[Long]'), CLASH],
    ['a name that is still unknown', overloads('import core._', 'Gone[Int]', 'Gone[Long]'), ['warning erasure-clash']],
    ['an inherited method', 'class A extends core.Sink { def put(ids: Option[Int]): Unit = () }', CLASH],
    [
      'an inherited method that is spelt alike',
      'import other.Row\nclass A extends core.Sink { override def put(rows: Option[Row]): Unit = () }',
      CLASH,
    ],
    ['an override', 'import core._\nclass A extends Sink { override def put(rows: Option[Row]): Unit = () }', []],
    [
      'a Java method with a wildcard',
      'class A extends jlib.Batch[String] { def all(items: java.util.List[Long]): Int = 1 }',
      CLASH,
    ],
    ['an inherited default', 'class A extends core.Sink { def pad(c: Char = 0): Unit = () }', ['error default-clash']],
    ['a fault between two libraries alone', 'class A extends core.Sink with core.Padded', []],
    [
      "a library's parameter names",
      'object A extends core.Order[Int] { def compare(y: Int, x: Int): Int = 0 }',
      ['warning reordered-override'],
    ],
    [
      'the names in a Java class file',
      'object A extends jlib.Named { def move(to: Int, from: Int): Unit = () }',
      ['warning reordered-override'],
    ],
    ['names that a class file lacks', 'object A extends jlib.Nameless { def move(x$2: Int, x$1: Int): Unit = () }', []],
  ])('%s', (_, text, verdicts) => {
    for (const version of ['2.13', '3'])
      expect(verdictsOn(source(text, LIBRARIES, { versions: [version] }))).toEqual(verdicts);
  });

  test("a message names the library's class in full", () => {
    const [clash] = findingsOf(source('class A extends core.Sink { def put(ids: Option[Int]): Unit = () }', LIBRARIES));
    expect(clash.notes).toContain('`put(rows: Option[Row])` is inherited from `core.Sink`');
  });

  test("the project's sources win over its class files, companions too", () => {
    const own = source('package core\nclass Meters', LIBRARIES, { path: 'Meters.scala' });
    expect(verdictsOn(source(overloads('', 'core.Meters', 'Int'), LIBRARIES), own)).toEqual([]);
    const holder = source('package object core { type Frame = Long }', LIBRARIES, { path: 'package.scala' });
    expect(verdictsOn(source(overloads('import core._', 'Frame', 'Table[Int]'), LIBRARIES), holder)).toEqual([]);
  });

  test('`check` reads only the classes that overloads and parents name', () => {
    // The stubs are copies, which no other classpath has loaded.
    const libraries = classpath(structuredClone(CORE));
    const text = `import core._\nobject A { def f(x: Row): Int = 1; def f(x: Int): Int = 2; def g(x: Unused): Unused = x }`;
    expect(verdictsOn(source(text, libraries))).toEqual([]);
    expect([...libraries.read].sort()).toEqual(['core.Aliases', 'core.Row', 'core.package']);
  });

  test('a stub that cannot be read, or that is an alias of itself, costs nothing else', () => {
    const broken = jar({
      'bad.Cut': 'class Cut[A] {',
      'bad.package': 'object `package` { type Loop = _root_.bad.Loop }',
    });
    const libraries = classpath(broken);
    expect(verdictsOn(source(overloads('', 'bad.Cut[Int]', 'bad.Cut[Long]'), libraries))).toEqual([
      'warning erasure-clash',
    ]);
    expect(verdictsOn(source(overloads('', 'bad.Loop', 'Int'), libraries))).toEqual([]);
  });
});

/** The parameter type of the `f` that the last call in the first source means, or else the kind of the answer. */
function meant(...sources) {
  const project = new Project(sources);
  const [file] = project.files;
  const view = project.mainViewOf(file);
  // The other modules ask first, so that they decide where shared stubs are resolved.
  findingsOf(...sources.toReversed());
  const resolution = resolveCall(view, callAt(view, file, file.text.lastIndexOf('f(')));
  return resolution.kind === 'resolved' ? resolution.method.parameters[0].type.text : resolution.kind;
}

describe('a call', () => {
  const calling = (argument) => `import core._, core.syntax._
    object A {
      def f(x: Int) = 1; def f(x: String) = 2; def f(x: Table[Int]) = 3; def f(x: Show[Int]) = 4; def f(x: Runnable) = 5
      def run(job: Task[Int]) = ${argument}
    }`;

  test.each([
    ['job.map(n => f(n))', 'Int'],
    ['f(1.tabled)', 'Table[Int]'],
    ['f(new Table[Int])', 'Table[Int]'],
    ['f((n: Int) => "")', 'Show[Int]'],
    ['f(Point(1).x)', 'Int'],
    ['f(new Named("").size)', 'Int'],
    ['f(new Row)', 'inapplicable'],
    ['f(new Orphan)', 'unknown'],
  ])('%s means %s', (call, answer) => {
    expect(meant(source(calling(call), LIBRARIES))).toBe(answer);
  });
});

test('a search among instances that all need instances gives up, and claims nothing', () => {
  const instances = Array.from(
    { length: 150 },
    (_, index) => `class T${index}[A](); implicit def of${index}[A](implicit a: Empty[A]): Empty[T${index}[A]] = _`,
  );
  const libraries = classpath(
    jar({
      'many.Empty': `trait Empty[A]; object Empty { def get[A](implicit a: Empty[A]): A = _; ${instances.join('; ')} }`,
    }),
  );
  const text = 'object A { def f(x: Int) = 1; def f(x: String) = 2; def run = { val x = many.Empty.get; f(x) } }';
  expect(meant(source(text, libraries))).toBe('unknown');
});

describe('modules', () => {
  const RELEASE = { 'lib.Box': 'trait Box[A]', 'lib.Crate': 'class Crate[A]() extends _root_.lib.Box[A]' };
  const older = jar(RELEASE, 'scala2', 'lib-1.jar');
  const newer = jar({ ...RELEASE, 'lib.Box': 'trait Box[A] { def size: scala.Int = _ }' }, 'scala2', 'lib-2.jar');
  const API = `import lib._
    trait Api { def f(box: Box[Int]): Int; def f(any: Any): Int = 0; def own: Crate[Int] = null }`;
  const USER = `import lib._
    class User extends Api { def f(box: Box[Int]): Int = 1; def run = f(new Crate[Int]) + f(own) }`;

  test('each sees its own classpath', () => {
    const text = overloads('import core._', 'Frame', 'Table[Int]');
    const findings = findingsOf(
      source(`package a\n${text}`, LIBRARIES, { path: 'a/A.scala' }),
      source(`package b\n${text}`, classpath(JAVA), { path: 'b/A.scala' }),
    );
    expect(findings.map(({ file }) => file)).toEqual(['a/A.scala']);
  });

  test.each([
    ['one jar on two classpaths', older, older],
    ['two releases of a jar', older, newer],
  ])('%s gives one class', (_, one, other) => {
    const sources = [source(USER, classpath(one)), source(API, classpath(other, JAVA), { path: 'Api.scala' })];
    expect(verdictsOn(...sources)).toEqual([]);
    expect(meant(...sources)).toBe('Box[Int]');
  });

  test('a class that only one of them sees is not taken for another', () => {
    const api = API.replace('lib._', 'lib.{Box, Crate}');
    const caller = 'class Caller(api: Api) { def run = api.f(new lib.Crate[Int]) }';
    expect(verdictsOn(source(USER, classpath(older)), source(api, undefined, { path: 'Api.scala' }))).toEqual([]);
    expect(meant(source(caller, classpath(older)), source(api, undefined, { path: 'Api.scala' }))).toBe('unknown');
  });

  test('each version has its own libraries', () => {
    const versions = ['2.13', '3'];
    const plain = jar({ 'core.Sink': 'trait Sink', 'core.package': 'object `package` { type Frame = scala.Int }' });
    const libraries = { '2.13': classpath(plain), '3': LIBRARIES };
    for (const text of [
      'class A extends core.Sink { def put(ids: Option[Int]): Unit = () }',
      overloads('import core._', 'Frame', 'Table[Int]'),
    ]) {
      const findings = findingsOf(source(text, libraries, { versions }));
      expect(findings.map(({ notes }) => notes.at(-1))).toEqual(['this holds on Scala 3 only']);
    }
  });
});

describe('the method that implements that of a library', () => {
  const STRINGS = 'def show(tags: List[String]): String = "tags"';
  const INTS = 'def show(ids: List[Int]): String = "ids"';
  const tags = (parent, ...methods) =>
    `class Tags extends ${parent} {\n${methods.map((each) => `  ${each}\n`).join('')}}\n`;
  const withDummy = (text) => text.replace('List[Int])', 'List[Int])(implicit dummy: DummyImplicit)');

  test.each([
    ['in sight', LIBRARIES],
    ['out of sight', undefined],
  ])('stays as it is, %s', (_, libraries) => {
    for (const text of [
      tags('core.Show[List[String]]', STRINGS, INTS),
      tags('core.Show[List[String]]', INTS, STRINGS),
    ]) {
      expect(fixed([source(text, libraries)])).toBe(withDummy(text));
      for (const form of ['magnet', 'typeclass']) expect(fixed([source(text, libraries)], { form })).toBe(text);
    }
  });

  test('may be either, and then every form declines and asks for a classpath', () => {
    const [{ fixes, declines }] = findingsOf(
      source(tags('gone.Shower', INTS, STRINGS), undefined, { versions: ['3'] }),
    );
    expect(fixes).toEqual([]);
    expect(declines.map(({ form, needsLibraries }) => [form, needsLibraries])).toEqual(
      ['target-name', 'dummy-implicit', 'magnet', 'typeclass'].map((form) => [form, true]),
    );
    for (const { reason } of declines) expect(reason).toContain('may implement a method of `gone.Shower`');
  });

  test.each([
    ['`override` tells', tags('gone.Shower', INTS, `override ${STRINGS}`)],
    ['the other is private', tags('gone.Shower', `private ${INTS}`, STRINGS)],
    [
      'the other takes a class of the project',
      `class Id\n${tags('gone.Shower', INTS.replace('ids: List[Int]', 'ids: List[Id]'), STRINGS)}`,
    ],
  ])('is known where %s', (_, text) => {
    expect(fixed([source(text)])).toBe(text.replace(/List\[I\w+\]\)/, '$&(implicit dummy: DummyImplicit)'));
  });

  test('is none where the parent is in sight and lacks it', () => {
    const text = tags('core.Sized', STRINGS, INTS);
    expect(fixed([source(text, LIBRARIES)])).toBe(withDummy(text));
  });
});

test("a call through a class file that names the project's class is compared like any other", () => {
  const generated = classpath(jar({ 'app.Made': 'object Made { def index: _root_.app.Index = _ }' }));
  const index = `package app
class Index {
  def find(id: Int, limit: Int = 1): Int = 1
  def find(name: String, limit: Int = 2): Int = 2
}
object Use { def run = Made.index.find("a") + Made.index.find(1) }
`;
  const [{ fixes }] = findingsOf(source(index, generated));
  expect(fixes).toMatchObject([{ form: 'forwarders', notes: [] }]);
  expect(fixed([source(index, generated)], { form: 'magnet' })).toContain('FindMagnet');
});

describe('without a classpath', () => {
  test('results that may be aliases of one class are a guess', () => {
    const text = `import core.{Safe, Task}
      object A { def f(x: List[Int]): Task[Int] = ???; def f(x: List[Long]): Safe[Int] = ??? }`;
    const [bare] = findingsOf(source(text));
    expect(bare).toMatchObject({ rule: 'result-only-overload', needsLibraries: true });
    expect(bare.guesses).toEqual([expect.stringContaining('`core.Task`'), expect.stringContaining('`core.Safe`')]);
    expect(verdictsOn(source(text, LIBRARIES))).toEqual(CLASH);
  });

  test.each([
    ["a library's parameter type", overloads('import core._', 'Table[Int]', 'Table[Long]'), true],
    [
      "a library's result",
      'import core._\nobject A { def f(x: List[Int]) = make(); def f(x: List[Long]) = make() }',
      true,
    ],
    ['a recursive result', 'object A { def f(x: List[Int]) = f(x); def f(x: List[Long]) = f(x) }', undefined],
  ])('a guess on %s says whether a classpath could help', (_, text, needsLibraries) => {
    const [finding] = findingsOf(source(text));
    expect(finding.guesses).not.toEqual([]);
    expect(finding.needsLibraries).toBe(needsLibraries);
  });

  test('a finding on a method of the standard library has the fingerprint that 0.1.0 gave it', () => {
    const text = `
      abstract class B extends Iterator[Int] { def filter(p: String => Boolean): Iterator[Int] = ??? }
      abstract class E extends java.util.Comparator[String] {
        def thenComparing(o: java.util.Comparator[Int]): java.util.Comparator[String] = ???
      }`;
    for (const libraries of [undefined, LIBRARIES])
      expect(findingsOf(source(text, libraries, { path: 'A.scala' })).map(({ fingerprint }) => fingerprint)).toEqual([
        '313f9aa81d7e0f757bb618e39f577e2a',
        'a6b79107b1bdd25dd6844d7a50b74eb6',
      ]);
  });

  test.each([
    ['two own methods', overloads('import core._', 'Table[Int]', 'Table[Long]')],
    [
      "two own methods and a library's",
      'class A extends core.Sink { def put(a: Option[Int]): Unit = (); def put(b: Option[Long]): Unit = () }',
    ],
    [
      "an override of the project's, which overrides a library's",
      `trait P extends core.Order[Int] { def compare(x: Int, y: Int): Int }
       object A extends P { def compare(y: Int, x: Int): Int = 0 }`,
    ],
  ])('a finding on %s has the same fingerprint', (_, text) => {
    const [bare, seen] = [undefined, LIBRARIES].map((libraries) =>
      findingsOf(source(text, libraries)).map(({ fingerprint }) => fingerprint),
    );
    expect(bare).toHaveLength(1);
    expect(seen).toEqual(bare);
  });
});
