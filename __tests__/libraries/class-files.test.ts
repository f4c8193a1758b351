import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { arityOfClass, readClassFile, readJavaClass } from '../../src/libraries/class-files';
import { Unreadable } from '../../src/libraries/declarations';
import { stubText } from '../../src/libraries/stub-text';
import { describeWithPrograms } from '../support/programs';
import { folderWith } from './support/jars';

const SAMPLES = `package shop;
import java.util.*;

abstract class Crate<T extends Number, U extends Object & Runnable, V> extends AbstractList<T> implements Runnable {}
class Fields {
  public int size; protected final String name = ""; long near; private int secret;
  public static final double RATE = 1.5; public static List<String> all; public int größe, \u{1D4B3};
}
abstract class Methods<T> {
  public abstract void objects(Object a, Object[] b, List<Object> c);
  public abstract Object rest(int first, String... others);
  public abstract <E, N extends Number> E[] arrays(T[] a, N[] b, int[][] c, E... d);
  public abstract void wildcards(List<?> a, List<? extends Object> b, List<? extends T> c, List<? super T> d);
  public abstract Box raw(Box<Box> a);
  protected final void type(int val) {}
  private void secret() { Runnable lambda = () -> {}; new Object() {}; class Local {} }
}
class Box<T> implements Comparable<Box<T>> { public int compareTo(Box<T> other) { return 0; } }
class Outer<T> {
  Outer(int size) {}
  private <E> Outer(E first, E second) {}
  public class Inner<U> { public Inner(int depth) {} public Inner(List<T> items) {} }
  public static class Nested { public interface Deep { int LIMIT = 1; default void open() {} void close(); } }
  private static final class Secret {}
  public Inner<String> inner(Nested.Deep deep, Map.Entry<T, T> entry) { return null; }
}
enum Size { SMALL(1), LARGE(2) {}; Size(int rank) {} }
record Point(int x, List<String> tags) {}
sealed interface Shape permits Dot {}
final class Dot implements Shape {}
`;

/** The class, what is checked, and a part of its stub. */
const EXPECTED = [
  [
    'Crate',
    'bounds',
    'abstract class Crate[T <: Number, U <: Object with Runnable, V] extends AbstractList[T] with Runnable',
  ],
  [
    'Fields',
    'fields by access',
    '{ var size: Int = _; protected val name: String = _; private[shop] var near: Long = _; var größe',
  ],
  ['Fields', 'a name outside the basic plane', 'var `\u{1D4B3}`: Int'],
  ['Fields', 'statics', 'private[shop] object Fields { val RATE: Double = _; var all: List[String] = _ }'],
  ['Methods', 'Object as a parameter', 'def objects(a: Any, b: Array[Object], c: List[Object]): Unit;'],
  ['Methods', 'varargs', 'def rest(first: Int, others: String*): Object;'],
  [
    'Methods',
    'arrays',
    '[E, N <: Number](a: Array[T with Object], b: Array[N], c: Array[Array[Int]], d: E*): Array[E with Object];',
  ],
  ['Methods', 'wildcards', '(a: List[?], b: List[?], c: List[? <: T], d: List[? >: T])'],
  ['Methods', 'raw types', 'def raw(a: Box[Box[?]]): Box[?];'],
  [
    'Methods',
    'keywords, and nothing private, local or synthetic',
    'protected final def `type`(`val`: Int): Unit = _ }$',
  ],
  ['Box', 'no bridge', '{ private[shop] def this() = _; def compareTo(other: Box[T]): Int = _ }$'],
  ['Outer', 'constructors', '{ private[shop] def this(size: Int) = _; private def this[E](first: E, second: E) = _;'],
  [
    'Outer',
    'an inner class',
    'class Inner[U] { def this(depth: Int) = _; def this(items: List[T]) = _ } }; private[shop] object Outer {',
  ],
  [
    'Outer',
    'types of nested classes',
    'def inner(deep: Outer.Nested.Deep, entry: Map.Entry[T, T]): Outer[T]#Inner[String]',
  ],
  [
    'Outer',
    'an interface',
    'object Nested { trait Deep { def open(): Unit = _; def close(): Unit }; object Deep { val LIMIT',
  ],
  ['Outer', 'a private class', 'private final class Secret'],
  ['Size', 'an enum', 'sealed class Size extends Enum[Size] { private def this(rank: Int) = _ }'],
  ['Size', 'its constants', 'object Size { val SMALL: Size = _; val LARGE: Size = _; def values(): Array[Size] = _;'],
  ['Point', 'a record', 'final class Point extends Record { private[shop] def this(x: Int, tags: List[String]) = _;'],
  ['Shape', 'a sealed interface', 'private[shop] sealed trait Shape$'],
];

describeWithPrograms(['javac'], 'class files', () => {
  let root: string;
  const bytesOf = (name: string, folder = 'named') => {
    const file = path.join(root, folder, `${name}.class`);
    return fs.existsSync(file) ? fs.readFileSync(file) : undefined;
  };
  const arityOf = (name: string) => (bytesOf(name) ? arityOfClass(readClassFile(bytesOf(name))) : 0);
  const unitOf = (name: string, folder?: string) =>
    readJavaClass(readClassFile(bytesOf(`shop/${name}`, folder)), {
      bytesOf: (each) => bytesOf(each, folder),
      arityOf,
    });
  const stubOf = (name: string, folder?: string) =>
    `${stubText(unitOf(name, folder).declarations).replace(/_root_\.shop\.|scala\.|java\.(?:lang|util)\./g, '')}$`;

  beforeAll(() => {
    root = folderWith({ 'Samples.java': SAMPLES });
    for (const [folder, flag] of [
      ['named', '-parameters'],
      ['debug', '-g'],
    ])
      execFileSync('javac', ['-encoding', 'UTF-8', flag, '-d', folder, 'Samples.java'], { cwd: root, stdio: 'pipe' });
  });

  test.each(EXPECTED)('%s: %s', (name, _, part) => {
    expect(stubOf(name)).toContain(part);
  });

  test("the debugger's names are not taken, as no Scala compiler takes them", () => {
    expect(stubOf('Box', 'debug')).toContain('def compareTo(x$1: Box[T])');
    expect(stubOf('Outer', 'debug')).toContain('class Inner[U] { def this(x$1: Int) = _; def this(x$1: List[T]) = _ }');
  });

  test('only a top-level class declares something', () => {
    expect(unitOf('Outer')).toMatchObject({ packageName: 'shop', language: 'java' });
    for (const name of ['Outer$Inner', 'Outer$Nested', 'Methods$1', 'Methods$1Local'])
      expect(unitOf(name).declarations).toEqual([]);
  });

  test('a nested class that is missing is left out', () => {
    const { declarations } = readJavaClass(readClassFile(bytesOf('shop/Outer')), { bytesOf: () => undefined });
    expect(stubText(declarations)).not.toMatch(/class Inner|object Outer/);
  });

  test('a class file that is cut anywhere is unreadable', () => {
    const bytes = bytesOf('shop/Outer');
    for (let size = 0; size < bytes.length; size++)
      expect(() => readClassFile(bytes.subarray(0, size))).toThrow(Unreadable);
  });

  test('a damaged one is unreadable, or gives a stub on one line', () => {
    const names = fc.constantFrom('shop/Outer', 'shop/Methods', 'shop/Size', 'shop/Crate');
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const property = fc.property(names, damage, (name, changes) => {
      const bytes = bytesOf(name);
      for (const [offset, value] of changes) bytes[offset % bytes.length] = value;
      try {
        return !/[\r\n]/.test(stubText(readJavaClass(readClassFile(bytes), { bytesOf }).declarations));
      } catch (error) {
        if (error instanceof Unreadable) return true;
        throw error;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
