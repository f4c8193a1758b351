import { Modifier } from '../../src/model/outline';
import { headerOf } from '../../src/syntax/headers';
import { readImport } from '../../src/syntax/headers/imports';
import { outlineOf } from './support';

const firstOf = (text) => outlineOf(text).root.children[0];
const header = (text) => headerOf(firstOf(text));
const texts = (snippets) => snippets.map((snippet) => snippet?.text);

function listsOf({ lists }) {
  const describe = ({ name, type, byName, repeated, default: value }) =>
    [name, byName && 'byName', type.text, repeated && 'repeated', value?.text].filter(Boolean).join('|');
  return lists.map(({ kind, parameters }) => `${kind}(${parameters.map(describe).join(', ')})`).join(' ');
}

test.each([
  ['def f(a: => A, `b c`: B*)(implicit d: D = e(1, 2))', 'explicit(a|byName|A, b c|B|repeated) implicit(d|D|e(1, 2))'],
  ['def f(using A, B[C])(using: D)', 'using(A, B[C]) explicit(using|D)'],
  ['def f(@a(1) inline b: (A, B) => C,\n)', 'explicit(b|(A, B) => C)'],
  ['class A @Inject() (a: A)(implicit b: B)', 'explicit(a|A) implicit(b|B)'],
  ['class A @Inject() ()', 'explicit()'],
  ['class A @Inject (val a: A)', 'explicit(a|A)'],
  ['class A @b(1)(2) private (a: A)', 'explicit(a|A)'],
  ['given a[A](using b: B): C = d', 'using(b|B)'],
  ['given a: [A] => (b: B) => C => D = e', 'using(b|B) using(C)'],
  ['extension [A](a: A)(using B) def f = 1', 'explicit(a|A) using(B)'],
])('the lists of %j', (text, lists) => {
  expect(listsOf(header(text))).toBe(lists);
});

test('type parameters have variance, bounds and parameters of their own', () => {
  const [a, f, b] = header('class C[@sp +A >: L <: U <% V : X : Y, F[_], B: {P as p, Q}]').typeParameters;
  expect([a.name, a.variance]).toEqual(['A', '+']);
  expect(texts([a.lower, a.upper, ...a.viewBounds, ...a.contextBounds])).toEqual(['L', 'U', 'V', 'X', 'Y']);
  expect(f.parameters.map(({ name }) => name)).toEqual(['_']);
  expect(texts(b.contextBounds)).toEqual(['P', 'Q']);
});

test.each([
  ['class A extends B[C](1)(2) with D { }', ['B[C]', 'D']],
  ['class A extends B, C derives D', ['B', 'C']],
  ['class A extends { val b = 1 } with C', ['C']],
  ['class A extends (B => C)', ['(B => C)']],
  ['given A with B with { }', ['A', 'B']],
  ['new A(1) with B { }', ['A', 'B']],
])('the parents of %j', (text, parents) => {
  expect(texts(header(text).parents.map(({ type }) => type))).toEqual(parents);
});

test('annotations, access and results are cut out as written', () => {
  const { annotations, access, result } = header('@a.targetName("g") private[b] def f: A => B = c');
  expect(annotations).toMatchObject([{ name: 'a.targetName', argument: '"g"' }]);
  expect(texts([access, result])).toEqual(['private[b]', 'A => B']);
  const alias = header('opaque type T[A] <: U = V[A]');
  expect(texts([alias.upper, alias.result])).toEqual(['U', 'V[A]']);
  expect(header('class A protected (a: A)').constructorModifiers).toBe(Modifier.Protected);
});

test.each([
  ['def f(a) = 1', 'a parameter has no type'],
  ['def f[1] = 1', 'a type parameter has no name'],
  ['def f: = 1', 'a type is missing'],
])('%j is unreadable, and hides nothing after it', (text, problem) => {
  const { children } = outlineOf(`${text}\ndef g = 1`).root;
  expect(children.map((child) => headerOf(child).problem)).toEqual([problem, undefined]);
});

test.each([
  ['import a.b.C, d._', ['a.b: C as C', 'd: *']],
  ['import a.{B => C, D => _, _}', ['a: B as C, D as _, *']],
  ['import a.{given B, *}, c.D as E', ['a: *', 'c: D as E']],
])('the clauses of %j', (text, clauses) => {
  const describe = ({ path, selectors, wildcard }) =>
    `${path.join('.')}: ${[...selectors.map(({ name, alias }) => `${name} as ${alias}`), ...(wildcard ? ['*'] : [])].join(', ')}`;
  expect(readImport(firstOf(text)).map(describe)).toEqual(clauses);
});
