import fc from 'fast-check';
import { readPlainType } from '../../src/syntax/trees/plain-types';
import { constructorText, parseByGrammar, parseType } from '../../src/syntax/trees/types';

test.each([
  ['a.B', { kind: 'name', path: ['a', 'B'] }],
  ['a.type', { kind: 'singleton', path: ['a'] }],
  ['(A, B) => C', { kind: 'function', parameters: [{ kind: 'name' }, { kind: 'name' }] }],
  ['((A, B)) ?=> C', { kind: 'function', parameters: [{ kind: 'tuple' }], contextual: true }],
  ['A Or B', { kind: 'applied', base: { path: ['Or'] } }],
  ['F[A] forSome { type A <: B }', { kind: 'applied', args: [{ kind: 'wildcard', upper: { path: ['B'] } }] }],
  ['Either[E, *]', { kind: 'lambda', body: { kind: 'applied' } }],
  ['({ type L[A] = F[A] })#L', { kind: 'lambda', parameters: ['A'] }],
  ['F[Either[E, +_]]', { kind: 'other', broken: false }],
  ['A => => B]', { kind: 'other', broken: true }],
])('the type %j', (text, syntax) => {
  expect(parseType(text)).toMatchObject(syntax);
});

test('a type too long to parse is unknown, not broken', () => {
  expect(parseType(`${'A => '.repeat(100_000)}A`)).toMatchObject({ kind: 'other', broken: false });
});

test('only a plain or applied path has a constructor', () => {
  expect(['a.B', 'F[G[A]]', 'F[A] => G[B]'].map(constructorText)).toEqual(['a.B', 'F', undefined]);
});

test('a plain type is read as the grammar reads it', () => {
  const name = fc.constantFrom('A', 'a.B', 'Int', 'F_1', 'a.b.C');
  const { type } = fc.letrec((tie) => {
    const listOf = (item) => fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => items.join(', '));
    const wildcard = fc.constantFrom('_', '?', '_ <: A', '? >: a.B', '_ <: F[A]');
    const applied = fc.tuple(name, listOf(fc.oneof(tie('type'), wildcard))).map(([base, args]) => `${base}[${args}]`);
    const part = fc.oneof(name, applied).chain((each) => fc.constantFrom(each, `${each}#C`));
    const compound = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' with '));
    return {
      type: fc.oneof(
        { maxDepth: 3 },
        name,
        name.map((each) => `${each} @unchecked`),
        applied,
        name.map((each) => `${each}.type`),
        fc.tuple(compound, compound).map((sides) => sides.join(' Or ')),
        compound,
        listOf(tie('type')).map((items) => `(${items})`),
        fc.tuple(fc.oneof(tie('type'), fc.constant('()')), tie('type')).map((sides) => sides.join(' => ')),
      ),
    };
  });
  fc.assert(
    fc.property(type, (text) => {
      expect(readPlainType(text)).toEqual(parseByGrammar(text));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  'A with B { def f: C }',
  'A | B',
  'A Or B Or C',
  'this.type',
  'A#B#C',
  'Either[E, *]',
  '(x: A) => x.B',
  'A ?=> B',
  '1',
  'F[A',
])('the type %j is left to the grammar', (text) => expect(readPlainType(text)).toBeUndefined());
