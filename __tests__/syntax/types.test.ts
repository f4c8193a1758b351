import { constructorText, parseType } from '../../src/syntax/trees/types';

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
