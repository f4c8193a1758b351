import { SCALA_VERSIONS } from '../../src/model/source';
import { textOf } from '../../src/model/expression';
import { callAt, callOf, codeOf, headOf, resolveCall } from '../../src/semantics';
import { compileAndRun, describeWithCompilers } from '../support/compilers';
import { errorsIn, open, rowsFor } from './support';

const PRELUDE = `import scala.language.implicitConversions
class Animal; class Dog extends Animal; class Cat extends Animal
trait Task { def run(n: Int): Int }
class Meters; object Meters { implicit def fromInt(n: Int): Meters = new Meters }
class Feet; object Feet { implicit def toMeters(feet: Feet): Meters = new Meters }
class Can[A]; object Can { implicit val int: Can[Int] = new Can }
class Yards; object Yards { implicit def fromInt(n: Int): Yards = new Yards }
`;
/** The compilers see this, and the resolver does not. */
const LIBRARY = 'package library\nobject Remote { def text = "a"; def number = 1 }';

const AMBIGUOUS = 'ambiguous';
const INAPPLICABLE = 'inapplicable';
const SCALA_2 = '2.12 2.13';

/** Overloads of `f`, each of which returns its number, from 1. */
const f = (...signatures) => signatures.map((signature, index) => `def f${signature} = ${index + 1}`).join('; ');

// Declarations, a call, and the number that it returns or the way in which it fails. A list says that the answer is
// unknown, and that those methods may be meant.
const TABLE = {
  'types of arguments': [
    [f('(a: Int)', '(a: String)'), 'f("a")', 2],
    [f('(a: Int)', '(a: Int, b: Int)'), 'f(1, 2)', 2],
    [f('(a: Animal)', '(a: Dog)'), 'f(new Dog)', 2],
    [f('(a: Animal)', '(a: Dog)'), 'f(new Cat)', 1],
    [f('(a: Animal)', '(a: Dog)'), 'f(new Dog: Animal)', 1],
    [f('(a: Animal)', '(a: Dog)'), 'f(null)', 2],
    [f('(a: Cat)', '(a: Dog)'), 'f(null)', AMBIGUOUS],
    [f('(a: Animal, b: Dog)', '(a: Dog, b: Animal)'), 'f(new Dog, new Dog)', AMBIGUOUS],
    [f('(a: Seq[Animal])', '(a: List[Cat])'), 'f(List(new Dog))', 1],
    [f('(a: => Int)', '(a: String)'), 'f(1)', 1],
    [`${f('(a: Dog | Cat)', '(a: String)')}; val pet: Dog | Cat = new Cat`, 'f(pet)', { 3: 1 }],
    [`${f('(a: Dog | Cat)', '(a: String)')}; def pet[A <: Dog | Cat](a: A): A = a`, 'f(pet(new Cat))', { 3: 1 }],
    [f('(a: Int)', '(a: String)'), 'f(true)', INAPPLICABLE],
    [f('(a: Int)'), 'f("a")', INAPPLICABLE],
    [f('(a: Int, b: Int)'), 'f(1)', INAPPLICABLE],
    [f('[A <: Animal](a: A)', '(a: Any, b: Int = 0)'), 'f("a")', 2],
  ],
  'written type arguments': [
    [f('[A <: Animal](a: Int => A)', '[A <: String](a: Int => Any, b: Int*)'), 'f[String](_ => null)', 2],
    [f('[A <: Dog](a: Any)', '[A <: Cat](a: Int)'), 'f[Dog](1)', 1],
    [f('[A >: Animal](a: Int)', '[A](a: Any)'), 'f[Dog](1)', 2],
    [f('[A <: Comparable[A]](a: Int)', '[A](a: Any)'), 'f[String](1)', 1],
    [f('[A <: Comparable[A]](a: Int)', '[A](a: Any)'), 'f[Dog](1)', 2],
  ],
  'types out of sight': [
    [
      `object O { def f(a: Int) = 1 }; implicit class More(o: O.type) { def f(a: String) = 2 }`,
      'O.f(library.Remote.text)',
      [1, 2],
    ],
    [
      `import library.Remote._; object O { def f(a: Int) = 1 }; implicit class More(o: O.type) { def f(a: Dog) = 2 }`,
      'O.f(new Dog)',
      2,
    ],
    [f('(a: Int)', '(a: String)', '(a: Int, b: Int)'), 'f(library.Remote.text)', [1, 2]],
    [f('(a: Int)', '(a: Int, b: Int)'), 'f(library.Remote.number)', 1],
    [f('(a: Int, b: Int)', '(a: String, b: String)'), 'f(library.Remote.text, "b")', 2],
  ],
  'named and default arguments': [
    [`def g(): Long = 1; ${f('(a: () => Long, b: Int)', '(a: String)')}`, 'f(a = g, 1)', { '2.13 3': 1 }],
    [
      'class A { def f(a: Dog) = List(1) }; object B extends A { def f(a: Animal, b: Int = 0) = List(2) }',
      'B.f(new Dog)(0)',
      { 3: AMBIGUOUS },
    ],
    [f('(a: Int)', '(b: Long)'), 'f(b = 1)', 2],
    [f('(a: Int, b: String)', '(a: String, b: Int)'), 'f(b = 1, a = "a")', 2],
    [f('(a: Int, b: String)', '(b: String, a: Int)'), 'f(a = 1, b = "b")', AMBIGUOUS],
    [f('(a: Int, b: Int = 0)', '(a: String)'), 'f(1)', 1],
    [f('(a: Int, b: Int = 0, c: Int = 0)', '(a: Int, b: Int)'), 'f(1, c = 2)', 1],
    [f('(a: Int)', '(a: String)'), 'f(b = 1)', INAPPLICABLE],
    [f('(a: Int, b: Int = 0)'), 'f(b = 1)', INAPPLICABLE],
  ],
  'a name that an alternative lacks': [
    [
      f('[A](a: A)(b: Int)(implicit i: Can[A])', '(x: BigDecimal)(b: Long)'),
      'f(x = 25)(b = 9)',
      { [SCALA_2]: INAPPLICABLE, 3: 2 },
    ],
    [f('(a: Any)', '(x: Meters)'), 'f(x = 1)', { [SCALA_2]: INAPPLICABLE, 3: 2 }],
    [f('(a: Unit)', '(x: Any)'), 'f(x = 1)', 2],
    [f('(a: Any)', '(x: Set[Long])'), 'f(x = Set(1))', INAPPLICABLE],
    [f('(a: String)', '(x: Set[Long])'), 'f(x = Set(1))', { [SCALA_2]: 2, 3: INAPPLICABLE }],
    [`var x = 0; ${f('(a: Unit)', '(a: String)')}`, 'f(x = 1)', { 2.12: 1, '2.13 3': INAPPLICABLE }],
  ],
  'arguments out of place': [
    [f('(a: Int, b: Int, c: Int)'), 'f(b = 2, a = 1, 3)', { [SCALA_2]: INAPPLICABLE, 3: 1 }],
    [
      f('(a: Int, b: Int, c: Int)', '(a: Int, b: Int, c: Dog)'),
      'f(b = 2, a = 1, null)',
      { [SCALA_2]: INAPPLICABLE, 3: 2 },
    ],
    [f('(a: Int, b: Int, c: Int)'), 'f(b = 2, 3, a = 1)', INAPPLICABLE],
    [f('(a: Int, b: Int, c: Int*)'), 'f(b = 2, a = 1)', { [SCALA_2]: INAPPLICABLE, 3: 1 }],
    [f('(a: Int*)'), 'f(a = 1, a = 2)', INAPPLICABLE],
    [
      `${f('(a: Int => Int, b: Int)', '(a: Int => Int, b: Dog)')}; val g = (n: Int) => n`,
      'f(b = 1, a = g)',
      { [SCALA_2]: 1, 3: INAPPLICABLE },
    ],
  ],
  'by-name parameters': [
    [f('(a: AnyRef)', '(a: => String)'), 'f("a")', 2],
    [f('(a: CharSequence)', '(a: => String)'), 'f("a")', { [SCALA_2]: AMBIGUOUS, 3: 2 }],
    [f('(a: String)', '(a: => Int)'), 'f(null)', { [SCALA_2]: AMBIGUOUS, 3: 1 }],
    [f('(a: => Task)', '(a: String)'), 'f((n: Int) => n)', { [SCALA_2]: 1, 3: INAPPLICABLE }],
  ],
  'type arguments that an argument leaves open': [
    [f('(a: Set[Int])', '(a: Any)'), 'f(Set.empty)', { [SCALA_2]: 2, 3: 1 }],
    [f('(a: Set[Long], b: Int)', '(a: Set[Long], b: Dog)'), 'f(Set(1), 1)', { '2.12 3': INAPPLICABLE, 2.13: 1 }],
    [f('(a: Set[Long], b: Int)', '[A](a: Set[Long], b: List[A])'), 'f(Set(1), 1)', INAPPLICABLE],
  ],
  'later lists': [
    [f('(a: Dog)(b: Meters)', '(a: Cat)'), 'f(null)(if (true) 1 else new Meters)', { [SCALA_2]: AMBIGUOUS, 3: 1 }],
    [f('(a: Int)(b: Any)', '(a: Dog, b: Dog)'), 'f(1)(2, 3)', 1],
    [f('(a: String)(b: Int)', '(a: Int => Int, b: Int = 0)'), 'f(n => n * 3)', 2],
    [f('(a: Int)(b: Int)', '(a: String)(b: Int)'), 'f("a")(1)', 2],
    [f('(a: Int)(b: Int)', '(a: Int)(b: String)'), 'f(1)("b")', { [SCALA_2]: AMBIGUOUS, 3: 2 }],
    [f('(a: Int)(b: Int)', '(a: String)(b: String)'), 'f(1)("b")', INAPPLICABLE],
    [f('(a: Int)(implicit b: DummyImplicit)', '(a: Any)'), 'f(1)', 1],
  ],
  varargs: [
    [f('(a: Int*)', '(a: Int)'), 'f(1)', 2],
    [f('(a: Int*)', '(a: Int)'), 'f(1, 2)', 1],
    [f('(a: Int*)', '(a: Int)'), 'f()', 1],
    [f('(a: Int*)', '(a: List[Int])'), 'f(List(1): _*)', 1],
    [f('(a: Int*)', '(a: List[Int])'), 'f(List(1))', 2],
    [f('(a: Any*)', '(a: Any)'), 'f(1)', { 2.12: AMBIGUOUS, '2.13 3': 2 }],
    [f('(a: Int*)', '(a: Int, b: Int*)'), 'f(1, 2)', AMBIGUOUS],
    [f('(a: Int*)'), 'f(1, "b")', INAPPLICABLE],
  ],
  'numeric widening': [
    [f('(a: Long)', '(a: Int)'), 'f(1)', 2],
    [f('(a: Long)', '(a: String)'), 'f(1)', 1],
    [f('(a: Double)', '(a: Long)'), 'f(1)', 2],
    [f('(a: Int)', '(a: String)'), "f('c')", 1],
    [f('(a: Long)', '(a: Any)'), 'f(1)', 1],
    [f('(a: Long)', '(a: Any)'), 'f("a".length)', 1],
    [f('(a: Int)', '(a: String)'), 'f(1L)', INAPPLICABLE],
    [f('(a: Byte)'), 'f(1)', 1],
    [f('(a: Byte)'), 'f(-128)', 1],
    [f('(a: Byte)'), "f('c')", 1],
    [f('(a: Byte)'), 'f(300)', INAPPLICABLE],
    [f('(a: Float)'), 'f(1.5)', { [SCALA_2]: INAPPLICABLE, 3: 1 }],
    [f('(a: Long)', '(a: Any)'), 'f(if ("a".isEmpty) 1 else 2)', { [SCALA_2]: 1, 3: 2 }],
    [f('(a: Byte)'), 'f("a".length)', INAPPLICABLE],
  ],
  tupling: [
    [f('(a: (Long, String))', '(a: Dog)'), 'f(1, "b")', { [SCALA_2]: 1, 3: INAPPLICABLE }],
    [f('(a: Any = 0)', '(a: Meters, b: Int)'), 'f(1, 2)', { [SCALA_2]: 1, 3: 2 }],
    [f('(a: (Int, Int))'), 'f(1, 2)', 1],
    [f('(a: (Int, Int))', '(a: String)'), 'f(1, 2)', 1],
    [f('(a: (Int, Int))', '(a: Int, b: Int)'), 'f(1, 2)', 2],
    [f('(a: (Int, Int))', '(a: Int, b: Int)'), 'f((1, 2))', 1],
    [f('(a: (Int, Int))'), 'f(1, "b")', INAPPLICABLE],
  ],
  'function literals': [
    [f('(a: Int => Int)', '(a: (Int, Int) => Int)'), 'f(_ + _)', 2],
    [f('(a: Int => Int)', '(a: String)'), 'f(x => x)', 1],
    [f('(a: Task)', '(a: String)'), 'f((x: Int) => x)', 1],
    [f('(a: Task)', '(a: Int => Int)'), 'f((x: Int) => x)', 2],
    [f('(a: Task)', '(a: Int => Int)'), 'f(x => x)', 2],
    [f('(a: Runnable)', '(a: Task)'), 'f(() => ())', 1],
    [f('(a: PartialFunction[Int, Int])', '(a: String)'), 'f { case 1 => 2 }', { '2.13 3': 1 }],
    [f('(a: PartialFunction[Int, Int])', '(a: Int => Int)'), 'f { case 1 => 2 }', { '2.13 3': 1 }],
    [`${f('(a: Int => Int)', '(a: String)')}; def g(n: Int) = n`, 'f(g)', { 3: 1 }],
    [`${f('(a: Int => Meters)')}; def g(n: Int) = n`, 'f(g)', 1],
    [`${f('(a: Task)', '(a: Any)')}; val g = (n: Int) => n`, 'f(g)', INAPPLICABLE],
    [f('(a: Int => Long)', '(a: Task, b: Int = 0)'), 'f(n => n)', { 3: 1 }],
    [f('(a: Task)', '(a: String)'), 'f(a = (n: Int) => n)', { [SCALA_2]: 1, 3: INAPPLICABLE }],
    [f('(a: Task)', '(a: Dog)'), 'f { case n => n }', { 2.13: 1, 3: INAPPLICABLE }],
    [f('(a: PartialFunction[Int, Int])', '(a: Task)'), 'f { case n => n }', { '2.13 3': 1 }],
    [f('(a: PartialFunction[Int, Int])', '(a: String)'), 'f((n: Int) => n)', { [SCALA_2]: INAPPLICABLE, 3: 1 }],
    [`${f('(a: Int => Int)', '(a: String)')}; def g(n: Int) = n`, 'f(g _)', 1],
    [f('(a: Int)', '(a: String)'), 'f((x: Int) => x)', INAPPLICABLE],
  ],
  views: [
    [f('(a: AnyRef)', '(a: String)'), 'f(1)', INAPPLICABLE],
    [f('(a: java.lang.Long)', '(a: String)'), 'f(1)', 1],
    [f('(a: java.lang.Long)', '(a: String)'), 'f("a".length)', { [SCALA_2]: 1, 3: INAPPLICABLE }],
    [f('(a: AnyRef)', '[A <: AnyRef](a: A, b: Int*)', '(a: Meters)'), 'f(1)', 3],
    [f('(a: Integer)', '(a: String)'), 'f(1)', 1],
    [f('(a: Seq[Char])', '(a: Int)'), 'f("a")', 1],
    [f('(a: BigDecimal)', '(a: String)'), 'f(1)', 1],
    [f('(a: Meters)', '(a: String)'), 'f(1)', 1],
    [f('(a: Meters)', '(a: String)'), 'f(new Feet)', 1],
    [f('(a: Meters)', '(a: Any)'), 'f(1)', 2],
    [f('(a: Meters)', '(a: Yards)'), 'f(1)', AMBIGUOUS],
    [f('(a: Meters)', '(a: String)'), 'f(new Yards)', INAPPLICABLE],
    [`${f('(a: Dog)', '(a: Int)')}; implicit def named(name: String): Dog = new Dog`, 'f("a")', 1],
    [
      `${f('(a: Dog)', '(a: Int)')}; object V { implicit def named(name: String): Dog = new Dog }`,
      'f("a")',
      INAPPLICABLE,
    ],
    [
      `${f('(a: Dog)', '(a: Int)')}; object V { implicit def named(name: String): Dog = new Dog }; import V._`,
      'f("a")',
      1,
    ],
    [`${f('(a: Meters)', '(a: Int)')}; implicit def named(name: String): Feet = new Feet`, 'f("a")', INAPPLICABLE],
    [`${f('(a: Dog)', '(a: Int)')}; given Conversion[String, Dog] = _ => new Dog`, 'f("a")', { 3: 1 }],
  ],
  'implicit classes': [
    [`implicit class Ops(dog: Dog) { ${f('(a: Int)', '(a: String)')} }`, 'new Dog().f("a")', 2],
    [`implicit class Ops(dog: Dog) { ${f('(a: Int)')} }`, 'new Dog().f("a")', INAPPLICABLE],
    ['class A { def f(a: Any) = 1 }; implicit class Ops(self: A) { def f(a: Int) = 2 }', 'new A().f(1)', 1],
    ['class A { def f(a: String) = 1 }; implicit class Ops(self: A) { def f(a: Int) = 2 }', 'new A().f(1)', 2],
    ['implicit class A(a: Animal) { def f = 1 }; implicit class D(a: Dog) { def f = 2 }', 'new Dog().f', 2],
    ['class A; object A { implicit class Ops(self: A) { def f(a: Int) = 1 } }', 'new A().f(1)', 1],
  ],
  extensions: [
    ['extension (a: Int) { def f = 1 }; extension (a: String) { def f = 2 }', '"a".f', { 3: 2 }],
    ['extension (a: Animal) { def f = 1 }; extension (a: Dog) { def f = 2 }', 'new Dog().f', { 3: 2 }],
    [`extension (dog: Dog) { ${f('(a: Int)', '(a: String)')} }`, 'new Dog().f("a")', { 3: 2 }],
    [`extension (dog: Dog) { ${f('(a: Int)', '(a: String)')} }`, 'f(new Dog)(1)', { 3: 1 }],
    ['class A { def f(a: Any) = 1 }; extension (self: A) { def f(a: Int) = 2 }', 'new A().f(1)', { 3: 1 }],
    ['class A; object A { extension (self: A) { def f(a: Int) = 1 } }', 'new A().f(1)', { 3: 1 }],
  ],
  'tie-breaks': [
    ['class A { def f(a: Any) = 1 }; object B extends A { def f(a: Int) = 2 }', 'B.f(1)', 2],
    ['class A { def f(a: Dog) = 1 }; object B extends A { def f(a: Animal) = 2 }', 'B.f(new Dog)', AMBIGUOUS],
    ['class A { def f(a: Dog) = 1 }; object B extends A { def f(a: Cat) = 2 }', 'B.f(null)', 2],
    ['class A { def f(a: Int) = 1 }; object B extends A { override def f(a: Int) = 2 }', 'B.f(1)', 2],
    [f('(a: Int, b: Int = 0)', '(a: Int)'), 'f(1)', 2],
    [f('(a: Dog, b: Int = 0)', '(a: Animal)'), 'f(new Dog)', 2],
    [f('[A](a: A)', '(a: Int)'), 'f(1)', 2],
    [f('[A](a: A)', '(a: Int)'), 'f[Int](1)', 1],
    [f('[A](a: A)', '[A](a: List[A])'), 'f(List(1))', 2],
    [f('[A](a: List[A])', '(a: Seq[Int])'), 'f(List(1))', AMBIGUOUS],
    ['object A { private def f(a: Int) = 1; def f(a: Any) = 2 }', 'A.f(1)', 2],
  ],
  operators: [
    ['object A { def +(a: Int) = 1; def +(a: Dog) = 2 }', 'A + new Dog', 2],
    ['object A { def +(a: Int) = 1; def +(a: Long) = 2 }', 'A + 1 * 2L', 2],
    ['object A { def +(a: Int) = 1; def +(a: Int, b: Int) = 2 }', 'A + (1, 2)', 2],
    ['object A { def ::(a: Int) = 1; def ::(a: String) = 2 }', '"a" :: A', 2],
    ['object A { def -(a: Int) = 1; def unary_- = 2 }', '-A', 2],
    [`${f('(a: Dog)', '(a: Cat)')}; class A { def unary_- = new Cat }; val a = new A`, 'f(-a)', 2],
    ['implicit class Ops(n: Int) { def *(a: Dog) = 1; def *(a: Cat) = 2 }', '3 * new Cat', 2],
    ['object A { def apply(a: Int) = 1; def apply(a: String) = 2 }', 'A("a")', 2],
    ['object A { def update(a: Int, b: Int) = 1; def update(a: String, b: Int) = 2 }', 'A("a") = 1', 2],
  ],
};

const objectFor = ({ columns: [declarations, call] }, index = 0) =>
  `object Row${index} { ${declarations}; def answer = { ${call} } }`;

function resolve(row, version) {
  const { view, file } = open(PRELUDE + objectFor(row), version);
  const answer = file.root.children.at(-1).children.at(-1);
  return resolveCall(view, callOf(headOf(codeOf(answer).body.statements[0])));
}

const numberOf = ({ definition }) => Number(textOf(codeOf(definition).body));

function answerOf({ kind, method, methods }) {
  if (kind === 'resolved') return numberOf(method);
  return kind === 'unknown' ? methods.map(numberOf).sort() : kind;
}

describe.each(SCALA_VERSIONS)('on Scala %s', (version) => {
  const rows = rowsFor(version, TABLE);
  const titleOf = ({ columns: [declarations, call] }) => `${call} with ${declarations}`;

  test.each(rows.map((row) => [row.topic, titleOf(row), row]))('%s: %s', (_, __, row) => {
    expect(answerOf(resolve(row, version))).toEqual(row.answer);
  });

  describeWithCompilers('the compiler', () => {
    const fails = ({ answer }) => answer === AMBIGUOUS || answer === INAPPLICABLE;
    const compile = (selected) =>
      compileAndRun(version, {
        'Library.scala': LIBRARY,
        'Code.scala': `${PRELUDE}${selected.map(objectFor).join('\n')}
object Main { def main(args: Array[String]): Unit = { ${selected.map((_, index) => `println(Row${index}.answer)`).join('; ')} } }`,
      });

    test('reaches the methods that the table says', async () => {
      const selected = rows.filter((row) => !fails(row));
      const outcome = await compile(selected);
      expect(errorsIn(outcome)).toEqual([]);
      const numbers = outcome.output.split('\n').map(Number);
      const wrong = selected.filter(({ answer }, index) => ![answer].flat().includes(numbers[index]));
      expect(wrong.map(titleOf)).toEqual([]);
    });

    test('rejects the other calls, for the reason that the table says', async () => {
      const selected = rows.filter(fails);
      const errors = errorsIn(await compile(selected));
      const firstLine = PRELUDE.split('\n').length;
      const reasonAt = (index) => {
        const error = errors.find((message) => message.includes(`Code.scala:${firstLine + index}:`));
        return error && (/ambiguous (reference|overload)/i.test(error) ? AMBIGUOUS : INAPPLICABLE);
      };
      expect(selected.map((row, index) => `${titleOf(row)}: ${reasonAt(index)}`)).toEqual(
        selected.map((row) => `${titleOf(row)}: ${row.answer}`),
      );
    });
  });

  describeWithCompilers('a call that the compiler rejects for a function among its arguments', () => {
    const twice = 'def twice(n: Int) = n';
    const rejected = rowsFor(version, {
      functions: [
        [f('(a: Any)', '(a: Int, b: Int)'), 'f(n => n)', true],
        [f('(a: String => Int)'), 'f(n => n)', true],
        [f('(a: (Int, Int) => Int)', '(a: String)'), 'f { case (m, n) => m }', true],
        [f('(a: Int => Int, b: Int)', '(a: Int => Int, b: Dog)'), 'f({ case n => n }, 1)', { 2.12: true }],
        [`${f('(a: Int => Int)', '(a: String)')}; ${twice}`, 'f(twice)', { [SCALA_2]: true }],
        [f('(a: Runnable)', '(a: Int => Int)'), 'f(() => ())', { 3: true }],
        [
          f('(a: Int, b: Dog)()', '(a: Int, c: Int => Int)()', '(a: Int, c: Int => Int)(d: Int)'),
          'f(c = (n: Int) => n, a = 1)()',
          { 3: true },
        ],
      ],
    });

    test('is not resolved without a doubt', async () => {
      const errors = errorsIn(
        await compileAndRun(version, { 'Code.scala': PRELUDE + rejected.map(objectFor).join('\n') }),
      );
      const firstLine = PRELUDE.split('\n').length;
      const isRejected = (_, index) => errors.some((message) => message.includes(`Code.scala:${firstLine + index}:`));
      const isSure = ({ kind, doubt }) => kind === 'resolved' && !doubt;
      expect(rejected.filter(isRejected)).toEqual(rejected);
      expect(rejected.filter((row) => isSure(resolve(row, version)))).toEqual([]);
    });
  });

  describeWithCompilers('the expected type', () => {
    test('rules out an alternative that fits the arguments better', async () => {
      const row = { columns: ['def f(a: Int): String = "1"; def f(a: Meters): Int = 2', 'f(1): Int'] };
      const text = `${PRELUDE}${objectFor(row)}\nobject Main { def main(args: Array[String]): Unit = println(Row0.answer) }`;
      const { view, file } = open(text, version);
      expect(answerOf(resolveCall(view, callAt(view, file, text.indexOf('f(1)'))))).toBe(2);
      expect((await compileAndRun(version, { 'Code.scala': text })).output.trim()).toBe('2');
    });
  });

  describe('the answer holds', () => {
    const ask = (...columns) => resolve({ columns }, version);

    test('the argument or the default of each parameter, and the conversions', () => {
      const { application } = ask(f('(a: Meters, b: Int = 0, c: Int = 0)', '(a: String)'), 'f(c = 7, a = 8)');
      const passed = application.passings.map(({ parameter, operand, conversions }) => [
        parameter.name,
        textOf(operand.value),
        conversions.map(({ search }) => search.method.name),
      ]);
      expect(passed.sort()).toEqual([
        ['a', '8', ['fromInt']],
        ['c', '7', []],
      ]);
      expect(application.defaults.map(({ name }) => name)).toEqual(['b']);
    });

    test('only the methods that tie', () => {
      expect(
        ask(f('(a: Cat)', '(a: Animal)', '(a: Dog)'), 'f(null)')
          .methods.map(numberOf)
          .sort(),
      ).toEqual([1, 3]);
    });

    test('the argument that does not fit', () => {
      expect(textOf(ask(f('(a: Int, b: Int)'), 'f(1, "b")').misfit)).toBe('"b"');
    });

    test('the expression whose type is missing', () => {
      const overloads = f('(a: Int, b: Int)', '(a: Int, b: String)');
      expect(textOf(ask(overloads, 'f(1, library.Remote.text)').missing)).toBe('library.Remote.text');
      expect(textOf(ask(f('(a: Int)'), 'f(library.Remote.number)').doubt)).toBe('library.Remote.number');
      expect(ask(overloads, 'library.Remote.f(1, 2)')).toMatchObject({ kind: 'unknown', methods: [] });
    });
  });

  test("a case class keeps its `apply` beside one that takes a library's type", () => {
    const columns = ['case class A(a: Int); object A { def apply(a: library.Key): A = ??? }', 'A(1)'];
    expect(resolve({ columns }, version).method.origin).toBe('apply');
  });

  test('a list that applies the result of a call is a call of its own', () => {
    const { view, file } = open(
      'object A { def apply(a: Int) = 1; def apply(a: String) = 2; def make(a: Int): A.type = A; make(0)("a") }',
      version,
    );
    expect(answerOf(resolveCall(view, callAt(view, file, file.text.indexOf('("a")'))))).toBe(2);
  });
});
