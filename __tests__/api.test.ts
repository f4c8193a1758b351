import { check, fix, ScalaOverloadsError } from '../src';
import { clash, CLEAN } from './cli/support/project';

test('check reports on text in memory', () => {
  const { findings } = check({ 'Store.scala': clash(), 'Clean.scala': CLEAN });
  expect(findings).toMatchObject([{ rule: 'erasure-clash', level: 'error', file: 'Store.scala', line: 3 }]);
});

test('fix returns every file, and keeps a byte-order mark', () => {
  const { files, findings } = fix({ 'Store.scala': `\ufeff${clash()}`, 'Clean.scala': CLEAN }, { scala: '3' });
  expect(files).toEqual({ 'Store.scala': expect.stringMatching(/^\ufeff[^]*@targetName/), 'Clean.scala': CLEAN });
  expect(findings).toEqual([]);
  expect(check(files, { scala: '3' }).findings).toEqual([]);
});

test('context is read, and neither reported nor returned', () => {
  const context = { 'model.scala': `package object model { type Codes = List[Int] }\n${clash('Other')}` };
  const store = { 'Store.scala': clash().replace('List[Int]', 'model.Codes') };
  const { files, findings } = fix(store, { context, form: 'dummy-implicit' });
  expect(files).toEqual({ 'Store.scala': expect.stringContaining('DummyImplicit') });
  expect(findings).toEqual([]);
});

test('bad text is skipped and comes back as it was', () => {
  const { files, skipped } = fix({ 'Bad.scala': '/* open' });
  expect(files).toEqual({ 'Bad.scala': '/* open' });
  expect(skipped).toMatchObject([{ file: 'Bad.scala', scope: 'file' }]);
});

test.each([
  [clash(), {}, 'an object from path to text'],
  [{ 'A.scala': Buffer.from('') }, {}, 'A.scala: the text must be a string'],
  [{}, { scala: '2.14' }, 'unknown Scala version'],
  [{}, { rule: 'dead-default' }, 'Did you mean "rules"?'],
  [new Map([['A.scala', '']]), {}, 'as an object from path to text'],
  [{}, { context: new Map() }, 'as an object from path to text'],
  [{}, null, 'pass the options as an object'],
  [{}, { methods: [1] }, 'as a string'],
  [{}, { rules: ['dead-default'], form: 'magnet' }, '"magnet" is no form of dead-default. It can be drop-default'],
  [{}, { form: 'magnets' }, 'Did you mean "magnet"?'],
])('refuses wrong arguments: %#', (files, options, message) => {
  expect(() => check(files, options)).toThrow(ScalaOverloadsError);
  expect(() => fix(files, options)).toThrow(message);
});

test('a target name keeps overloads apart where the version is open', () => {
  const text = 'object A {\n  def f(x: List[Int]) = 1\n  @annotation.targetName("g") def f(x: List[Long]) = 2\n}\n';
  expect(check({ 'A.scala': text }).findings).toEqual([]);
});

test('a standard class that the project declares itself may have other signatures', () => {
  const files = {
    'FileSystem.scala': 'package java.nio.file\ntrait FileSystem { def getPath(a: String, b: Array[String]): Path }\n',
    'Disk.scala':
      'import java.nio.file._\nabstract class Disk extends FileSystem {\n  override def getPath(a: String, b: Array[String]): Path = null\n}\n',
  };
  expect(check(files, { scala: '3' }).findings).toEqual([]);
});

test('the lists of a header are no call', () => {
  const text = `trait A {
  def apply(hint: => String, key: Int)(n: Int = 1): Int = n
  def apply(hint: => String, key: String)(n: Int = 1): Int = n
}
object B { val a = new A { override def apply(hint: => String, key: Int)(n: Int): Int = n } }
`;
  expect(check({ 'A.scala': text }, { scala: '2.13' }).skipped).toEqual([]);
});

test('overloads that differ in a bound are no finding where the version is open', () => {
  const text = 'object A {\n  def f[T <: Number](x: T) = 1\n  def f[T <: CharSequence](x: T) = 2\n}\n';
  expect(check({ 'A.scala': text }).findings).toEqual([]);
});

test('a form says nothing about the findings of rules that do not have it', () => {
  const text = 'object A {\n  def f(x: List[Int]) = 1\n  def f(x: List[Long]) = 2\n}\n';
  expect(check({ 'A.scala': text }, { form: 'forwarders' }).findings).toMatchObject([{ fixes: [], declines: [] }]);
});

test('the headline of a clash states no result that was guessed', () => {
  const text = 'object A {\n  def f(x: List[Int]) = Remote.sum(x)\n  def f(x: List[String]) = Remote.join(x)\n}\n';
  expect(check({ 'A.scala': text }).findings[0].message).toBe(
    '2 overloads of `f` have the same erased parameters, `f(List)`, and clash if their results erase alike',
  );
});

test('a note names only the Java files that have the words of a method and its class', () => {
  const files = {
    'Store.scala': 'object Store {\n  def add(x: List[Int]): Int = 1\n  def add(x: List[Long]): Long = 2\n}\n',
    'Stranger.java': 'class Stranger { Storefront front; String address; }',
    'User.java': 'class User { int n = Store$.MODULE$.add(null); }',
  };
  const [{ fixes }] = check(files, { rules: ['result-only-overload'] }).findings;
  expect(fixes[0].notes).toContain('Java code may use it: User.java');
});

test('a message shows a method of the JDK as Scala would write it', () => {
  const text = `class Worker extends Thread {
  def join(tag: String, millis: Long = 5L): String = tag
  def join(tag: Char, millis: Long = 6L): String = ""
}`;
  const [{ declines }] = check({ 'A.scala': text }, { scala: '2.13', form: 'magnet' }).findings;
  expect(declines[0].reason).toContain('`join(Long)` at java.lang.Thread cannot');
});

test('a standard class that the project declares in Java may have other signatures', () => {
  const node = `package scala.collection.concurrent
class Leaf extends MainNode[Int, Int] { def cachedSize(trie: AnyRef): Int = 1 }
`;
  const parent = `package scala.collection.concurrent;
abstract class MainNode<K, V> { public abstract int cachedSize(Object trie); }
`;
  const levelsIn = (files) => check(files, { scala: '2.13' }).findings.map(({ level }) => level);
  expect(levelsIn({ 'Leaf.scala': node, 'MainNode.java': parent })).toEqual([]);
  expect(levelsIn({ 'Leaf.scala': node.replace('AnyRef', 'AnyVal') })).toEqual(['error']);
});
