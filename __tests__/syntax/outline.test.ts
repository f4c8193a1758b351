import { BadInput } from '../../src/model/bad-input';
import { Modifier } from '../../src/model/outline';
import { outlineOf, shapeOf } from './support';

test.each([
  ['package a.b\npackage c\nclass A', 'package a.b(package c(class A))'],
  ['package a { class A }\npackage object b { def f = 1 }', 'package a(class A), packageObject b(def f)'],
  ['def f = { val x = 1; g { def h = x } }\ndef i = { 1 }', 'def f(block(val x, block(def h))), def i'],
  ['class A(x: X = new X { def f = 1 }) extends B(new Y {})', 'class A(anonymous(def f), anonymous)'],
  ['val a, b = 1\nval Some((c, D, `e`, f @ _)) = g', 'val a, val b, val c, val f'],
  ['def f: { def g: Int } = (x: A { type T })', 'def f'],
  ['enum E:\n  case A, B\n  case C(x: Int)', 'enum E(enumCase A, enumCase B, enumCase C)'],
  ['given a: A = 1\ngiven B with\n  def f = 1\ngiven C()', 'given a, instance(def f), instance'],
  ['given [A] => B[A] => C[A]:\n  def f = 1', 'instance(def f)'],
  ['extension (a: A)\n  def f = 1\n  def g = 2\ndef h = 3', 'extension(def f, def g), def h'],
  ['given("a user") { val a = 1 }\nextension(1)\nenum match { case 1 => }\nexport(a)', 'block(val a)'],
  ['class A {\n  def f =\n    1\n    def g = 2\n}', 'class A(def f, def g)'],
  ['class A {\n  def f =\n    val x = 1\n    x\n}', 'class A(def f(block(val x)))'],
  ['val a = new A\n\n{ val b = 1 }', 'val a, block(val b)'],
  ['val a = s"${ new A { def f = 1 } }"', 'val a(block(anonymous(def f)))'],
])('the outline of %j', (text, shape) => {
  expect(shapeOf(outlineOf(text).root)).toBe(shape);
});

test.each([
  ['2.13', 'def f = a\n  .b\n  .c', '\nd'],
  ['2.13', 'def f = a +\nb', '\nc'],
  ['2.13', 'def f = a and\n  b', '\nc'],
  ['2.13', 'def f = a toList', '\n\nb'],
  ['2.13', 'def f = a.!', '\nb'],
  ['2.13', 'def f = a orElse ???', '\nb'],
  ['2.13', 'def f = macro a', '\nb'],
  ['2.13', 'def f = if (a) b', '\nc'],
  ['2.13', 'def f = if (a)\nb; else c', '; d'],
  ['2.13', 'def f = g\n{ a }', '\n(b)'],
  ['2.13', 'def f = { a }', '\n{ b }'],
  ['3', 'def f = g', '\n{ a }'],
  ['3', 'def f = g\n  (a)\n  (b)', '\n(c)'],
  ['3', 'def f = a\n  || b\n  ||\n    c', '\nd'],
  ['3', 'def f = if a then ???', '\nb'],
  ['3', 'def f = a match\n  case 1 => b\n  case _ =>', '\nc'],
  ['3', 'def f =\n  a\nend f', '\nb'],
  ['3', 'private inline\ndef f = a', '\nb'],
  ['3', 'type T[X] = X match\n  case A => B', '\nb'],
])('on Scala %s, %j ends before %j', (version, definition, rest) => {
  const [{ start, end }] = outlineOf(definition + rest, [version]).root.children;
  expect([start, end]).toEqual([0, definition.length]);
});

test('a definition knows its parts', () => {
  const text = 'a /** doc */ ; @b private[c] final def `d e`(x: Int = 1): Int = { x }';
  const [method] = outlineOf(text).root.children;
  expect(method.name).toBe('d e');
  expect(text.slice(method.start, method.keywordStart)).toBe('@b private[c] final ');
  expect(text.slice(method.nameEnd, method.headerEnd)).toBe('(x: Int = 1): Int');
  expect(text.slice(method.bodyStart, method.bodyEnd)).toBe('{ x }');
  const { Annotated, Private, Qualified, Final, Defaults } = Modifier;
  expect(method.modifiers).toBe(Annotated | Private | Qualified | Final | Defaults);
});

test('liftings are names before `_` or with `_` as an argument', () => {
  const long = `d(_${', 1'.repeat(300)})`;
  const { liftings } = outlineOf(`a _; o.b[T](1)(_, _); c(_.x); c(_ + 1); ${long}; x match { case E(_) => }`);
  expect(liftings.map(({ name }) => name)).toEqual(['a', 'b', 'd']);
});

test('a block of values alone is skimmed on first use, to the same outline', () => {
  const text = 'def f = {\n  val a = new A(1)\n  a match { case B(_) => var b = 2 }\n}';
  const [block] = outlineOf(text).root.children[0].children;
  expect(block.isDeferred).toBe(true);
  expect(shapeOf(block)).toBe('val a, block(block(var b))');
  expect(block.children[0].parent).toBe(block);
});

test.each(['new A { }', 'new A with B', 'class C', 'f(_, 1)', 'g _'])(
  '%s keeps a block from being deferred',
  (code) => {
    const { templates, liftings } = outlineOf(`def f = { val a = 1; { ${code} } }`);
    expect(templates.length + liftings.length).toBe(1);
  },
);

test.each([
  ['object A:\n  def f = 1', ['3']],
  ['def f(using a: A) = 1', ['3']],
  ['def f() { }', ['2.12', '2.13']],
  ['def f(using: A) = given(1)', ['2.12', '2.13', '3']],
])('the syntax of %j allows %j', (text, versions) => {
  expect(outlineOf(text).scala.versions).toEqual(versions);
});

describe('extreme input', () => {
  const many = 100_000;

  test.each([
    ['definitions on one line', 'def f = { 1 }; '.repeat(many), many],
    ['placeholders', `val a = f(${'_, '.repeat(many)}_)`, 1],
    ['calls in a chain', `val a = f${'(_)'.repeat(many)}`, 1],
    ['givens that are names', `val a = ${'given => '.repeat(many)}1`, 1],
    ['characters in a string', `val a = s"${'x\\n'.repeat(many * 10)}"`, 1],
  ])('very many %s are read', (_, text, count) => {
    expect(outlineOf(text).root.children.length).toBe(count);
  });

  test.each([
    ['brackets nest more than 400 deep', '('.repeat(many)],
    ['code nests more than 400 deep', Array.from({ length: 500 }, (_, n) => `${' '.repeat(n)}object A:\n`).join('')],
    ['it has more than 200 modifiers and annotations in a row', '@a\n'.repeat(many)],
  ])('is refused when %s', (message, text) => {
    expect(() => outlineOf(text)).toThrow(new BadInput(message, 0));
  });
});
