import { check, fix } from '../../src';

const CLASH = 'object Good {\n  def f(ids: List[Int]): Int = 1\n  def f(names: List[String]): Int = 2\n}\n';
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const using = (type) => `def f(x: ${type}): Int = 1\ndef f(x: List[Int]): Int = 2`;

describe('bad input costs only its own file', () => {
  test.each([
    ['an open comment', 'object A {\n/* }', 'comment is never closed', 2],
    ['an open string', 'object A { val s = "a\n}', 'string is never closed', 1],
    ['an open brace', 'object A {', 'never closed', 1],
    ['a conflict marker', 'object A {\n<<<<<<< HEAD\n=======\n>>>>>>> theirs\n}', 'merge conflict', 2],
    ['deep brackets', `object A { val x = ${'('.repeat(5000)}1${')'.repeat(5000)} }`, 'nest more than', 1],
    ['cyclic aliases', `object A {\ntype B = C\ntype C = B\n${using('B')}\n}`, 'alias of itself', 2],
    ['cyclic parents', 'class A extends B\nclass B extends A', 'inherits from itself', 1],
    ['a class that is its own parent', 'class A extends A { def f = 1 }', 'inherits from itself', 1],
    [
      'aliases that double',
      `object A {\ntype T0 = Int\n${times(60, (n) => `type T${n + 1} = (T${n}, T${n})`)}\n${using('T60')}\n}`,
      'expands to more than',
      15,
    ],
    [
      'aliases that square',
      `object A {\ntype T0[X] = (X, X)\n${times(40, (n) => `type T${n + 1}[X] = T${n}[T${n}[X]]`)}\n${using('T40[Int]')}\n}`,
      'expands to more than',
      6,
    ],
    [
      'a long chain of aliases',
      `object A {\ntype T0 = Int\n${times(3000, (n) => `type T${n + 1} = T${n}`)}\n${using('T3000')}\n}`,
      'aliases',
      expect.any(Number),
    ],
    [
      'a long chain of parents',
      `class C0\n${times(5000, (n) => `class C${n + 1} extends C${n}`)}`,
      /ancestors|parents nest/,
      expect.any(Number),
    ],
  ])('%s', (_, text, reason, line) => {
    const result = fix({ 'Bad.scala': text, 'Good.scala': CLASH }, { scala: ['2.13'] });
    expect(result.skipped).toEqual([{ file: 'Bad.scala', line, reason: expect.stringMatching(reason), scope: 'file' }]);
    expect(result.changes.map(({ file }) => file)).toEqual(['Good.scala']);
  });
});

test.each(['def g(x): Int = 1\ndef g(y: Int): Int = 2', 'def g(x: List[Int] => => ): Int = 1\ndef g(y: Int): Int = 2'])(
  'an unreadable header hides nothing else: %s',
  (members) => {
    const { findings, skipped } = check({ 'A.scala': `object A {\n${members}\n}\n${CLASH}` });
    expect(skipped).toEqual([{ file: 'A.scala', line: 2, reason: expect.stringContaining('`g`'), scope: 'header' }]);
    expect(findings.map(({ symbol }) => symbol)).toEqual(['Good.f']);
  },
);

test('bounds, imports and exports that lead back to themselves end', () => {
  const text = `import A.*
object A { export B.*; val a = b; def f[X <: Y, Y <: X](x: X): Int = 1; def f(x: a.T): Int = 2 }
object B { export A.*; val b = a }`;
  expect(check({ 'A.scala': text }).findings.filter(({ level }) => level === 'error')).toEqual([]);
});

describe('20,000 overloads of one name', () => {
  const classes = times(20_000, (n) => `class C${n}`);

  test('that differ are no finding, nor are their overrides', () => {
    const overloads = (prefix) => times(20_000, (n) => `  ${prefix}def f(x: C${n}): Int = ${n}`);
    const text = `${classes}\nclass A {\n${overloads('')}\n}\nclass B extends A {\n${overloads('override ')}\n}`;
    expect(check({ 'A.scala': text }, { scala: ['2.13'] })).toMatchObject({ findings: [], skipped: [] });
  });

  test('that erase alike are one finding, which `@targetName` mends', () => {
    const text = `${classes}\nobject A {\n${times(20_000, (n) => `  def f(x: List[C${n}]): Int = ${n}`)}\n}`;
    const { applied, findings, files } = fix({ 'A.scala': text }, { scala: ['3'] });
    expect([applied.length, findings.length]).toEqual([1, 0]);
    expect(new Set(files['A.scala'].match(/@targetName\(.*\)/g)).size).toBe(19_999);
  });
});

test('a call that may mean any of dozens of overloads is a decline', () => {
  const overloads = times(40, (n) => `  def f(x: ${n < 2 ? `List[lib.T${n}]` : `lib.T${n}`}): Int = ${n}`);
  const text = `object A {\n${overloads}\n  def g = f(lib.make())\n}`;
  const { applied, findings } = fix(
    { 'A.scala': text },
    { scala: ['2.13'], rules: ['erasure-clash'], form: 'dummy-implicit' },
  );
  expect(applied).toEqual([]);
  expect(findings[0].declines[0].reason).toContain('could mean any of 40 overloads');
});
