import fc from 'fast-check';
import { check } from '../../src';
import { readable } from '../../src/server/half-typed/blanking';

const BRACES = `package shop

/** A store. */
class Store(name: String)
    extends Serializable { self =>
// A comment at the margin.
  def add(names: List[String]): Int = names.size

  val help = """usage:
add NAME (
"""

  object Inner {
    @deprecated("gone", "1")
    def count(from: Int, to: Int = 3): Int = {
      val span = to - from // the width (
      span HERE
    }
  }

  def add(codes: List[Int]): Int = codes.size
}
`;

const INDENTED = `object Store:
  def add(names: List[String]): Int = names.size

  extension (text: String)
    def count(from: Int): Int =
      from HERE

  def add(codes: List[Int]): Int = codes.size
end Store
`;

const errorsIn = (text) => check({ 'Store.scala': text }, { scala: ['3'] }).findings.map(({ rule }) => rule);
const damagedText = (text) => readable(text).damaged.map(({ start, end }) => text.slice(start, end));

test('text that is whole comes back as it is', () => {
  expect(readable(BRACES)).toEqual({ text: BRACES, damaged: [] });
});

describe.each([
  ['braces', BRACES],
  ['indentation', INDENTED],
  ['CRLF', BRACES.replaceAll('\n', '\r\n')],
])('with %s', (_, template) => {
  test.each(['(', '[', '{', ')', '}', '"a', 's"${a', '"""a', '/* a', '`a', 'f(g(1), "'])(
    'an open %s in a body costs that body',
    (typed) => {
      const text = template.replace('HERE', typed);
      const result = readable(text);
      expect(result.text).toContain('def count(from: Int');
      expect(result.text.replace(/[^\r\n]/g, ' ')).toBe(text.replace(/[^\r\n]/g, ' '));
      expect(damagedText(text).join()).not.toContain('def ');
      expect(errorsIn(result.text)).toEqual(['erasure-clash']);
    },
  );

  test('a half-typed header costs its definition, with its annotation', () => {
    const result = readable(template.replace('count(from: Int', 'count(from: List[Int'));
    expect(result.text).not.toMatch(/count|deprecated/);
    expect(errorsIn(result.text)).toEqual(['erasure-clash']);
  });
});

describe.each([
  ['braces', 'object Store {\n  def size = 0\nHERE\nCLASH}\n'],
  ['braces, as the first member', 'object Store {\nHERE\nCLASH}\n'],
  ['indentation', 'object Store:\n  def size = 0\nHERE\nCLASH'],
  ['CRLF', 'object Store {\r\n  def size = 0\r\nHERE\r\nCLASH}\r\n'],
])('above a clash, with %s', (_, template) => {
  const CLASH = '  @inline\n  def add(names: List[String]): Int = 1\n  def add(codes: List[Int]): Int = 2\n';

  test.each([
    'def other(x: List[',
    'private def other(x:',
    '  val',
    '  override lazy val a,',
    '  import',
    '  import scala.',
    '  export a.b,',
    '  case cl',
  ])('`%s` costs only its line', (typed) => {
    const text = template.replace('HERE', typed).replace('CLASH', CLASH);
    expect(damagedText(text)).toEqual([typed.trim()]);
    expect(errorsIn(readable(text).text)).toEqual(['erasure-clash']);
  });
});

test('code without indentation loses only the half-typed line', () => {
  const text = 'object A {\ndef f(a: List[Int]) = 1\nval b = g(\n}\nobject B {\ndef f(a: List[Long]) = 1\n}\n';
  expect(damagedText(text)).toEqual(['val b = g(']);
});

test.each([
  'object A {\n  def f(a: List[Int]) = 1\ndef g = {\n    def f(a: List[Long]) = 2\n}\n',
  'object A {\n  def f(a: List[Int]) = 1\nclass B {\n  def f(a: List[Long]) = 2\n}\n',
  'object A:\n  def f(a: List[Int]) = 1\nclass B(b: List[:\n  def f(a: List[Long]) = 2\n',
  'object A:\n  def f(a: List[Int]) = 1\ndef g(b: List[): Int =\n  def f(a: List[Long]) = 2\n  1\n',
])('what belongs to a half-typed line does not join the class above: %j', (text) => {
  expect(errorsIn(readable(text).text)).toEqual([]);
});

test.each([
  'import scala.\n  collection.mutable\nobject A\n',
  'enum Axis {\n  case x\n  def f = 1\n}\n',
  'object A {\n  case\n  class B()\n}\n',
  'object A {\n  val help = """\n  import\n  def f\n"""\n}\n',
])('a line that only looks half typed is kept: %j', (text) => {
  expect(readable(text)).toEqual({ text, damaged: [] });
});

test('two damaged definitions cost those two', () => {
  const text = INDENTED.replace('HERE', '(').replace('names.size', 'names.map(_');
  expect(damagedText(text)).toEqual(['names.map(_', 'from (']);
});

test('a class that is never closed costs no other', () => {
  const text = `object Draft {\n  def a = 1\n\n${BRACES.replace('package shop', '')}`;
  expect(errorsIn(readable(text).text)).toEqual(['erasure-clash']);
});

test('a merge conflict is not read as a clash', () => {
  const text =
    'object A {\n<<<<<<< ours\n  def f(a: List[Int]) = 1\n=======\n  def f(a: List[Long]) = 1\n>>>>>>> theirs\n}';
  expect(readable(text)).toEqual({ text, damaged: [{ start: 0, end: text.length }] });
});

test('whatever is typed anywhere, what is not damaged stays where it was', () => {
  const typed = fc.string({ unit: fc.constantFrom(...'(){}[]"\'`/*$ \n=a'), maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(BRACES, INDENTED), fc.nat(), typed, (template, place, inserted) => {
      const at = place % template.length;
      const text = template.slice(0, at) + inserted + template.slice(at);
      const { text: result, damaged } = readable(text);
      const kept = (each) =>
        [...each].filter((_, index) => !damaged.some(({ start, end }) => start <= index && index < end));
      expect(result).toHaveLength(text.length);
      expect(kept(result)).toEqual(kept(text));
    }),
    { seed: 15, numRuns: 500 },
  );
});
