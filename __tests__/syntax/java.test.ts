import { BadInput } from '../../src/model/bad-input';
import { headerOf } from '../../src/syntax/headers';
import { readJavaOutline } from '../../src/syntax/java/outline';
import { shapeOf, sourceOf } from './support';

const rootOf = (text) => readJavaOutline(sourceOf(text)).root;
const methodsOf = (members) => rootOf(`class A { ${members} }`).children[0].children;

test.each([
  ['package a.b; import c.*; public interface A { void f(); }', 'package a.b(import, trait A(def f))'],
  ['class A { A() {} static void f() {} class B {} enum C {} }', 'class A(class B), object A(def f, class C)'],
  [
    'class A { static class B { void f() {} static void g() {} enum C { D; static void h() {} } } }',
    'class A, object A(class B(def f), object B(def g, class C, object C(def h)))',
  ],
  ['class A { class B { static void f( {} } void g() {} }', 'class A(class B, object B, def g)'],
  ['enum A { B(1) { void g() {} }, C; void f() {} }', 'class A(def f)'],
  ['class A { boolean b = c < d, e = f > g(); int[] h = { 1 }; { i(); } void f() {} }', 'class A(def f)'],
  [`class A { /* } */ char c = '}'; String s = "\\"}", t = """\n\\"""}"""; void f() {} // }\n}`, 'class A(def f)'],
  ['@B(c = { 1 }) sealed interface A permits D { @E.F default void constructor() {} }', 'trait A(def constructor)'],
])('the outline of %j', (text, shape) => {
  expect(shapeOf(rootOf(text))).toBe(shape);
});

test('types are spelt as in Scala', () => {
  const [method] = methodsOf(
    '<T extends B & C> int[] f(final @D Map<? super T, List<?>> a, long b[], T... c) throws E;',
  );
  const { typeParameters, lists, result } = headerOf(method);
  expect([typeParameters[0].upper.text, result.text]).toEqual(['B with C', 'Array[scala.Int]']);
  expect(lists[0].parameters.map(({ name, type, repeated }) => [name, type.text, repeated])).toEqual([
    ['a', 'Map[_ >: T, List[_]]', false],
    ['b', 'Array[scala.Long]', false],
    ['c', 'T', true],
  ]);
});

test('parents leave out permitted subclasses', () => {
  const [type] = rootOf('class A<T extends B> extends C<T, D> implements E, F permits G {}').children;
  expect(headerOf(type).parents.map((parent) => parent.type.text)).toEqual(['C[T, D]', 'E', 'F']);
});

test('only a method without a body is abstract', () => {
  const methods = methodsOf('abstract void f(); void g() {} native void h();');
  expect(methods.map(({ bodyStart }) => bodyStart < 0)).toEqual([true, false, false]);
});

test.each([
  ['an open brace', 'class A {'],
  ['endless classes', 'class A {'.repeat(1000) + '}'.repeat(1000)],
  ['endless nesting', `class A { ${'B<'.repeat(1000)} }`],
])('%s is bad input', (_, text) => {
  expect(() => rootOf(text)).toThrow(BadInput);
});
