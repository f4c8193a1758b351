import fs from 'node:fs';
import path from 'node:path';
import {
  isStandardPackage,
  standardMemberTypes,
  standardPackagesWith,
  standardStub,
} from '../src/libraries/standard-table';
import { UNKNOWN_VERSION } from '../src/model/source';
import { headerOf } from '../src/syntax/headers';
import { readOutline } from '../src/syntax/outline';
import { parseType } from '../src/syntax/trees/types';

function* definitionsIn(scope) {
  for (const child of scope.children) yield* [child, ...definitionsIn(child)];
}

function typesIn(header) {
  const boundsOf = (owner) => [owner.lower, owner.upper];
  return [
    header.result,
    ...[header, ...header.typeParameters].flatMap(boundsOf),
    ...[...header.parents, ...header.lists.flatMap((list) => list.parameters)].map(({ type }) => type),
  ].flatMap((snippet) => snippet?.text ?? []);
}

function linesOf(layer) {
  return fs
    .readFileSync(path.join(__dirname, '../stdlib', `${layer}.txt`), 'latin1')
    .split('\n')
    .slice(0, -1);
}

describe.each([
  ['jdk', '2.13'],
  ['2.12', '2.12'],
  ['2.13', '2.13'],
  ['3', '3'],
])('stdlib/%s.txt', (layer, version) => {
  const lines = linesOf(layer);
  const entries = lines.map((line) => line.split('\t'));

  test('is sorted ASCII with three fields a line', () => {
    expect(lines).toEqual(lines.toSorted());
    expect(lines.filter((line) => !/^[\w.]+\t[!-~]+\t[ -~]+$/.test(line))).toEqual([]);
  });

  test('has every entry found by the search', () => {
    expect(entries.filter(([pkg, name, stub]) => standardStub(version, pkg, name) !== stub)).toEqual([]);
  });

  test('has only headers and types that can be read', () => {
    const text = entries.map(([, , stub]) => stub).join('\n');
    const { root } = readOutline({ path: layer, projectPath: layer, text, scala: UNKNOWN_VERSION, selected: false });
    const definitions = [...definitionsIn(root)];
    expect(definitions.filter(({ kind }) => kind === 'def').length).toBe(text.match(/\bdef /g)?.length);
    expect(definitions.filter((each) => headerOf(each).problem).map(({ name }) => name)).toEqual([]);
    const types = new Set(definitions.flatMap((each) => typesIn(headerOf(each))));
    expect([...types].filter((type) => parseType(type).kind === 'other' && !type.includes(' match '))).toEqual([]);
  });

  test('declares every top-level name that it mentions', () => {
    const mentions = new Set(
      entries.flatMap(([, , stub]) => stub.match(/\b(scala|javax?|org|jdk|sun)(\.\w+)+/g) ?? []),
    );
    const isDeclared = (mention) => {
      const names = mention.split('.');
      const depth = names.findIndex((_, i) => !isStandardPackage(version, names.slice(0, i + 1).join('.')));
      // The pattern above stops short of an operator's name, and then only its package is left.
      if (depth < 0) return true;
      const pkg = names.slice(0, depth).join('.');
      const member = new RegExp(`(class|trait|object|type) ${names[depth]}\\b`);
      return [names[depth], 'package'].some((entry) => member.test(standardStub(version, pkg, entry) ?? ''));
    };
    expect(mentions.size).toBeGreaterThan(50);
    expect([...mentions].filter((name) => !isDeclared(name))).toEqual([]);
  });

  test('gives every method a signature', () => {
    const bare = entries.filter(([, , stub]) => /\bdef \w+(?:;| \})/.test(stub));
    expect(bare.map(([pkg, name]) => `${pkg}.${name}`)).toEqual([]);
  });

  test('has each of its names in the index', () => {
    expect(entries.filter(([pkg, name]) => !standardPackagesWith(version, name).includes(pkg))).toEqual([]);
    const nested = entries.flatMap(([, name, stub]) =>
      [...stub.matchAll(/ (?:class|trait) ([A-Za-z]\w*)/g)].map(([, each]) => each).filter((each) => each !== name),
    );
    expect(nested.length).toBeGreaterThan(20);
    expect(nested.filter((name) => !standardMemberTypes(version, name).some(({ isClass }) => isClass))).toEqual([]);
  });
});

describe('standardStub', () => {
  test.each([
    ['2.12', 'scala', 'package', 'type Seq[+A] = scala.collection.Seq[A]'],
    ['2.13', 'scala', 'package', 'type Seq[+A] = scala.collection.immutable.Seq[A]'],
    ['3', 'scala', 'package', 'type Seq[+A] = scala.collection.immutable.Seq[A]'],
    ['3', 'scala', 'package', 'opaque type IArray[+T] = scala.Array[? <: T]'],
    ['3', 'scala', 'Predef', 'transparent inline def summon[T](using x: T)'],
    ['3', 'scala', 'Predef', 'def println(x: scala.Any): scala.Unit = _'],
    ['2.13', 'scala.collection', 'IterableOps', 'def map[B](f: scala.Function1[A, B]): CC[B] = _'],
    ['2.13', 'scala', 'Option', 'final def getOrElse[B >: A](default: => B): B = _'],
    ['2.13', 'scala', 'Some', 'def apply[A](value: A): scala.Some[A] = _'],
    ['2.12', 'scala', 'Function1', 'def apply(v1: T1): R;'],
    ['2.12', 'scala', 'Enumeration', 'def withName(s: java.lang.String): Enumeration.this.Value = _'],
    ['2.13', 'scala.concurrent', 'Future', '(implicit executor: scala.concurrent.ExecutionContext)'],
    ['2.13', 'scala', 'Tuple2', '(_1: T1 = _, _2: T2 = _)'],
    ['2.13', 'java.lang', 'String', 'def format(x$1: java.lang.String, x$2: scala.Any*): java.lang.String = _'],
    ['2.13', 'java.util', 'Scanner', 'def nextInt(x$1: scala.Int): scala.Int = _'],
    ['2.13', 'java.util', 'Scanner', 'def this(x$1: java.io.File) = _'],
    ['2.12', 'javax.naming', 'Context', 'def lookup(x$1: java.lang.String): java.lang.Object;'],
    ['3', 'org.w3c.dom', 'Node', 'def getNodeName(): java.lang.String;'],
    ['3', 'scala', 'Tuple2', 'extends scala.*:[T1, scala.*:[T2, scala.EmptyTuple.type]]'],
    ['2.12', 'scala.collection.immutable', 'IntMap', 'def keysIterator: scala.collection.Iterator[scala.Int]'],
    [
      '3',
      'scala.collection.immutable',
      '::',
      'final case class ::[+A](head: A, next: scala.collection.immutable.List[A]) extends',
    ],
    ['2.12', 'scala.collection.immutable', 'StringOps', 'StringOps(val repr: java.lang.String) extends scala.AnyVal'],
    ['2.13', 'scala', 'AnyRef', 'type AnyRef = java.lang.Object'],
    ['2.13', 'java.lang', 'Object', 'def synchronized['],
    ['3', 'java.lang', 'Object', 'extends scala.Any with scala.Matchable'],
    ['3', 'java.util', 'Map', 'trait Entry[K, V]'],
    ['3', 'java.lang', 'Thread', 'def `yield`'],
    ['3', 'java.lang', 'AbstractStringBuilder', 'extends java.lang.Appendable'],
  ])('on %s, %s.%s has `%s`', (version, pkg, name, text) => {
    expect(standardStub(version, pkg, name)).toContain(text);
  });

  test.each([
    ['2.12', 'scala.collection.immutable', 'LazyList'],
    ['2.13', 'scala', 'Matchable'],
    ['3', 'scala', 'Opt'],
    ['3', 'scala', ''],
    ['3', 'scala', 'Öption'],
    ['3', 'java', 'A'],
    ['3', 'scalaz', 'Monad'],
    ['3', '', 'Int'],
  ])('on %s, %s.%s is unknown', (version, pkg, name) => {
    expect(standardStub(version, pkg, name)).toBeUndefined();
  });
});

test('the index knows a name by version, and where a member is static', () => {
  expect(standardPackagesWith('2.12', 'LazyList')).toEqual([]);
  expect(standardPackagesWith('3', 'LazyList')).toEqual(['scala.collection.immutable']);
  expect(standardPackagesWith('3', 'Date')).toEqual(['java.sql', 'java.util']);
  expect(standardMemberTypes('3', 'SimpleEntry')).toEqual([{ isClass: true, staticIn: 'AbstractMap' }]);
  expect(standardMemberTypes('3', 'Traversable')).toContainEqual({ isClass: false, staticIn: undefined });
  // `scala.Vector` is an alias, but of a namesake.
  expect(standardMemberTypes('3', 'Vector')).toEqual([]);
});

test('isStandardPackage knows whole package names, by version', () => {
  const names = ['', 'java', 'java.ut', 'java.util', 'scala', 'scala.Option', 'scala.jdk', 'scala.quoted', 'scalaz'];
  const known = (version) => names.filter((name) => isStandardPackage(version, name));
  expect(known('2.12')).toEqual(['java', 'java.util', 'scala']);
  expect(known('3')).toEqual(['java', 'java.util', 'scala', 'scala.jdk', 'scala.quoted']);
});
