import fc from 'fast-check';
import { check } from '../../src';
import { readable } from '../../src/server/half-typed';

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
