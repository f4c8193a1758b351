import { compareCalls, projectOf, verdictOn } from '../scripts/compare-calls/compare';
import { type Place, type Use, compilerUses } from '../scripts/compare-calls/compiler-uses';
import { describeComparison, resolvedShare, withStatus } from '../scripts/compare-calls/report';
import type { Sources } from '../scripts/compilers';
import { runBatch } from '../scripts/generator/batch';
import { generateTrials } from '../scripts/generator/generate';
import { supportFor } from '../scripts/generator/support';
import type { Method } from '../src/model/method';
import { SCALA_VERSIONS, type ScalaVersion } from '../src/model/source';
import { declaredMethods } from '../src/semantics/methods/declared';
import { compileAndRun, describeWithCompilers } from './support/compilers';

const LEAST_RESOLVED = 0.95;

/** Each call is marked with the label of the declaration that it means, in a comment right before its token. */
const EVERY_KIND_OF_CALL = `package shop
class Base { def /*=inherited*/put(x: Boolean): Int = 0 }
class /*=primary*/Cart(val size: Int) extends Base {
  def /*=secondary*/this(name: String, extra: Int = 0) = /*primary*/this(name.length)
  def /*=int*/put(x: Int): Int = 1
  def /*=text*/put(x: String, times: Int = /*int*/put(2)): Int = 2
  def /*=bare*/total: Int = 1
  def total(tax: Int): Int = 2
  def /*=plus*/+(x: Int): Cart = this
  def +(x: String): Cart = this
  def /*=cons*/+:(x: Int): Cart = this
  def +:(x: String): Cart = this
  def /*=quoted*/\`type\`(x: Int): Int = 1
  def \`type\`(x: String): Int = 2
  def /*=index*/apply(x: Int): Cart = /*key*/this("a")
  def /*=key*/apply(x: String, y: Int = 0): Cart = this
  def alone(x: Int): Cart = /*index*/apply(1)/*key*/("a")
}
class Heir extends /*secondary*/Cart("a")
case class /*=generated*/Item(id: Int)
object Item {
  def /*=written*/apply[A](name: String, tag: A): Item = /*generated*/Item(1)
}
class Key
object Key {
  import scala.language.implicitConversions
  implicit def apply(x: Int): Key = new Key
  def apply(x: String): Key = new Key
  val converted: Key = math.abs((1))
}
class /*=wide*/Wide(a: Int, b: Int) {
  def /*=narrow*/this(a: Int) = {
    /*wide*/this (
      b = 1, a = a)
  }
  def this() = /*narrow*/this({ 1 })
  def a(x: Int): Int = a + x
}
object Calls {
  implicit class Rich(x: Int) { def /*=rich*/twice(y: Int): Int = 1; def twice(y: String): Int = 2 }
  def run(cart: Cart): Unit = {
    cart./*inherited*/put(true)
    cart /*int*/put 1
    cart.alone(1)./*text*/put(times = 2, x = "a")
    val lifted: Int => Int = cart./*int*/put
    val partial: PartialFunction[Int, Int] = { case n if cart./*int*/put(n) > 0 => cart./*bare*/total }
    for (n <- List(1)) yield s"\${cart./*quoted*/\`type\`(n)}"
    var grown = 1 /*cons*/+: (cart /*plus*/+ 1)
    grown /*plus*/+= 2
    new shop./*primary*/Cart(1)
    new /*secondary*/Cart(extra = 1, name = "a") { def more = 1 }
    new /*secondary*/Cart("a")
    /*index*/cart(1)/*key*/(y = 1, x = "a")
    cart./*index*/apply(1)
    val again = (if (true) cart else grown)/*index*/(1)
    shop./*written*/Item[Int]("a", 1)
    /*written*/Item(tag = 1, name = "a").copy(id = 2)
    1./*rich*/twice(2)
    import cart.{put => add}
    /*int*/add(1)
  }
}
`;

const SCALA_3_CALLS = `package shop
enum /*=colour*/Colour(code: Int):
  def this() = /*colour*/this(0)
  case Red extends /*colour*/Colour(1)
class Box
object Box:
  extension (box: Box)
    def /*=companion*/fill(x: Int): Int = 1
    def fill(x: String): Int = 2
extension (text: String)
  def /*=extension*/pad(x: Int): Int = 1
  def pad(x: Boolean): Int = 2
transparent inline def /*=inline*/pick(x: Int): Int = "a"./*extension*/pad(x)
def pick(x: String): Int = 2
def run(cart: Cart): Unit =
  "a" /*extension*/pad 1
  Box()./*companion*/fill(1)
  /*inline*/pick(cart./*bare*/total)
  /*primary*/Cart(1)
  shop./*secondary*/Cart("a")
  /*index*/cart:
    1
`;

async function compare(version: ScalaVersion, sources: Sources) {
  const uses = await compilerUses(compileAndRun, { version, sources, jars: [], options: [] });
  return compareCalls(projectOf(version, sources).view(version), uses);
}

describeWithCompilers('compare-calls', () => {
  test.each(SCALA_VERSIONS)('Scala %s gives each written call with its declaration, and no other', async (version) => {
    const sources: Sources = {
      'Cart.scala': EVERY_KIND_OF_CALL,
      ...(version === '3' && { 'Box.scala': SCALA_3_CALLS }),
    };
    const marked = Object.entries(sources).flatMap(([file, text]) =>
      [...text.matchAll(/\/\*(\w+)\*\//g)].map((mark) => `${file} ${mark.index + mark[0].length} ${mark[1]}`),
    );
    const found = (await compare(version, sources)).map(({ call, use: { declaration } }) => {
      const label = /\/\*=(\w+)\*\/`?$/.exec(sources[declaration.file]?.slice(0, declaration.offset) ?? '');
      return `${call.file} ${call.offset} ${label?.[1]}`;
    });
    expect(found.sort()).toEqual(marked.sort());
  });

  test.each(SCALA_VERSIONS)('Scala %s gives the override family of the static target', async (version) => {
    const text = `trait Top { def f(x: Int): Int; def f(x: String): Int = 0 }
      class Middle extends Top { def f(y: Int): Int = 1 }
      class Bottom extends Middle { override def f(z: Int): Int = new Middle().f(1) }`;
    const comparisons = await compare(version, { 'Family.scala': text });
    const headerAt = ({ offset }: Place) => text.slice(offset, text.indexOf(')', offset) + 1);
    expect(comparisons.map(({ use }) => [headerAt(use.declaration), use.family.map(headerAt).sort()])).toEqual([
      ['f(y: Int)', ['f(x: Int)', 'f(z: Int)']],
    ]);
  });

  test('the conversion of an implicit class counts as its constructor', async () => {
    const text = 'object Syntax { implicit class Ops[A](val a: A) extends AnyVal; def one = Syntax.Ops[Int](1) }';
    expect((await compare('2.13', { 'Syntax.scala': text })).map(({ status }) => status)).toEqual(['right']);
  });

  test.each(SCALA_VERSIONS)('on generated programs for Scala %s, no answer is wrong', async (version) => {
    const twins = generateTrials({ groups: 100, chains: 0, seed: 3 })
      .filter(({ versions }) => versions.includes(version))
      .map(({ name, twin }): [string, Sources] => [name, twin]);
    const behaviours = await runBatch(compileAndRun, version, new Map(twins));
    const programs = twins.filter(([name]) => behaviours.get(name)?.errors.length === 0).map(([, twin]) => twin);
    const sources: Sources = Object.assign({}, supportFor([version]), ...programs);
    const comparisons = await compare(version, sources);
    expect(withStatus(comparisons, 'wrong').map((wrong) => describeComparison(sources, wrong))).toEqual([]);
    expect(comparisons.length).toBeGreaterThan(40);
    expect(resolvedShare(comparisons)).toBeGreaterThanOrEqual(LEAST_RESOLVED);
  });
});

describe('the verdict on an answer', () => {
  const text = 'class A { def f(x: Int) = 1; def f(x: String) = 2 }\nclass B extends A { override def f(x: Int) = 3 }';
  const [meant, other, override] = projectOf('2.13', { 'A.scala': text })
    .files.flatMap(({ templates }) => templates)
    .flatMap((template) => declaredMethods(template, 'f')) as [Method, Method, Method];
  const placeOf = ({ span }: Method) => ({ file: 'A.scala', offset: span.start });
  const use: Use = {
    ...{ file: 'Call.scala', start: 0, point: 0, end: 1, name: 'f', owner: 'A' },
    declaration: placeOf(meant),
    family: [placeOf(override)],
  };

  test.each([
    ['right', '', { kind: 'resolved', method: meant }],
    ['right', '', { kind: 'resolved', method: other, named: meant }],
    ['wrong', 'another method', { kind: 'resolved', method: other }],
    ['wrong', 'another method of the override family', { kind: 'resolved', method: override }],
    ['wrong', 'ambiguous, but it compiles', { kind: 'ambiguous' }],
    ['wrong', 'inapplicable, but it compiles', { kind: 'inapplicable' }],
    ['wrong', "the possible methods lack the compiler's", { kind: 'unknown', methods: [other], cause: 'a cause' }],
    ['unknown', 'a cause', { kind: 'unknown', methods: [other, meant], cause: 'a cause' }],
    ['unknown', 'a cause', { kind: 'unknown', methods: [], cause: 'a cause' }],
    ['unknown', 'no call is found there', undefined],
  ] as const)('is %s: %s', (status, reason, ours) => {
    expect(verdictOn(ours, use, [use])).toEqual({ status, reason });
  });
});
