import fc from 'fast-check';
import { commentsIn, tokenize } from '../../src/semantics';
import { fitted } from '../../transforms/support/wrapping';
import { compileAndRun, describeWithCompilers } from '../support/compilers';
import { fixtures } from '../support/fixtures';

const styleOf = (width) => ({ unit: '  ', braces: true, givens: false, isScala3: false, width });
const fit = (width, text, margin = 0) => fitted(styleOf(width), margin, text.split('\n')).join('\n');

test.each([
  ['a body', 'def total(price: Int): Int = price * quantity', 'def total(price: Int): Int =\n  price * quantity'],
  [
    'parameters, onto one line',
    'def total(price: Int, count: Int): Amount = sum',
    'def total(\n    price: Int, count: Int\n): Amount = sum',
  ],
  [
    'parameters, one a line',
    'def total(price: Map[Int, Int], quantity: Int, tax: Int): Int',
    'def total(\n    price: Map[Int, Int],\n    quantity: Int,\n    tax: Int\n): Int',
  ],
  [
    'implicit parameters',
    'def total(a: Int)(implicit currency: Currency): Int = a',
    'def total(a: Int)(implicit\n    currency: Currency\n): Int = a',
  ],
  [
    'type parameters',
    'private[shop] trait Total[Price, Quantity, Tax]',
    'private[shop] trait Total[\n    Price, Quantity, Tax\n]',
  ],
  [
    'a body, and then its arguments',
    'def total: Int = add(firstPrice, secondPrice, thirdPrice)',
    'def total: Int =\n  add(\n    firstPrice, secondPrice, thirdPrice\n  )',
  ],
  [
    'a body in braces, with its lines',
    'implicit def from(a: Int): Magnet = new Magnet {\n  def apply() = a\n}\ndef next = 1',
    'implicit def from(a: Int): Magnet =\n  new Magnet {\n    def apply() = a\n  }\ndef next = 1',
  ],
  [
    'an indented body, with its lines',
    'given Conversion[Int, Magnet] = value => new Magnet:\n  def apply() = value\ndef next = 1',
    'given Conversion[Int, Magnet] =\n  value => new Magnet:\n    def apply() = value\ndef next = 1',
  ],
  ['a case', 'case (first, second) => combine(first, second)', 'case (first, second) =>\n  combine(first, second)'],
  ['a block', 'prices.map { price => price * quantity + tax }', 'prices.map { price =>\n  price * quantity + tax\n}'],
  [
    'after an annotation',
    '@deprecated("use sum", "1.0") def total: Int = 1',
    '@deprecated("use sum", "1.0")\ndef total: Int = 1',
  ],
  [
    'around a long string',
    '@deprecated("use sum, which is exact (and faster, too)", "1.0")',
    '@deprecated(\n  "use sum, which is exact (and faster, too)",\n  "1.0"\n)',
  ],
])('breaks %s', (_, text, expected) => expect(fit(40, text)).toBe(expected));

test.each([
  ['a line that fits', 'def total(price: Int): Int = price * 100'],
  [
    'comments',
    '/** Adds (a, b) = the sum of both of the numbers.\n * def total(price: Int): Int = price * quantity */',
  ],
  ['code that only its comment makes long', 'def total: Int = add(1, 2) // and a long remark'],
  ['an interpolation', 's"the total is ${add(firstPrice, secondPrice)} today"'],
  ['the lines of a string', '"""\ndef total(price: Int): Int = price * quantity\n"""'],
  ['two statements', 'def first: Int = someLongName; def second: Int = 2'],
  ['a body that goes on below', 'def total: Int = someVeryLongNameOfAValue\n  .abs'],
  ['a lambda whose block goes on', 'price => someVeryLongNameOfAValue.abs.abs\nprice'],
  ['the type of a function', 'SomeVeryLongNameOfAType => AnotherLongName'],
  ['an open bracket', 'implicit def from(a: Int): Magnet = new Magnet {'],
])('leaves %s', (_, text) => expect(fit(40, text)).toBe(text));

test('counts the margin', () => expect(fit(40, 'def total: Int = price', 20)).toBe('def total: Int =\n  price'));

function contentOf(text) {
  const comments = commentsIn(text).map(({ start, end }) => text.slice(start, end));
  const tokens = tokenize(text);
  return { comments, tokens: Array.from({ length: tokens.count }, (_, at) => tokens.spelling(at)) };
}

test('keeps every token and comment, and leaves nothing for a second run', () => {
  const texts = fixtures.flatMap(({ output }) => Object.values(output ?? {}));
  fc.assert(
    fc.property(fc.constantFrom(...texts), fc.integer({ min: 1, max: 100 }), (text, width) => {
      const result = fit(width, text);
      expect(contentOf(result)).toEqual(contentOf(text));
      expect(fit(width, result)).toBe(result);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('fits any method that is made of lists and short names', () => {
  const name = fc.constantFrom('a', 'price', 'quantity');
  const list = (item) => fc.array(item, { minLength: 1, maxLength: 8 }).map((items) => items.join(', '));
  const parameters = list(name.map((each) => `${each}: Map[Int, String]`));
  const args = list(
    fc.oneof(
      name,
      list(name).map((items) => `f(${items})`),
    ),
  );
  fc.assert(
    fc.property(
      list(name),
      fc.array(parameters, { maxLength: 3 }),
      args,
      fc.integer({ min: 40, max: 120 }),
      (types, lists, passed, width) => {
        const text = `def total[${types}]${lists.map((each) => `(${each})`).join('')}: Int = add(${passed})`;
        const result = fit(width, text);
        expect(result.split('\n').filter(({ length }) => length > width)).toEqual([]);
        expect(contentOf(result)).toEqual(contentOf(text));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

describeWithCompilers('narrow code prints what it did', () => {
  const programs = fixtures.filter(
    ({ folder, output, settings }) =>
      ['magnet', 'typeclass'].includes(folder) &&
      settings.prints &&
      output &&
      Object.entries(output).every(([file, text]) => file.endsWith('.scala') && !text.includes('library.Remote')),
  );
  const runs = programs.flatMap((fixture) => fixture.runs.flat().map((version) => [fixture.title, version, fixture]));
  test.concurrent.each(fc.sample(fc.constantFrom(...runs), { seed: 1, numRuns: 24 }))(
    '%s on %s',
    async (_, version, { output, settings }) => {
      const files = Object.fromEntries(Object.entries(output).map(([file, text]) => [file, fit(44, text)]));
      expect(await compileAndRun(version, files)).toMatchObject({
        status: 'ran',
        output: settings.prints.map((line) => `${line}\n`).join(''),
      });
    },
  );
});
