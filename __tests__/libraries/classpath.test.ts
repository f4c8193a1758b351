import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { Libraries } from '../../src/libraries/classpath';
import { MAX_ENTRY_BYTES } from '../../src/libraries/jars/zip';
import { classFile, classes, folderWith, saved, zip } from './support/jars';

function open(...entries: string[]) {
  const notices: string[] = [];
  const libraries = new Libraries((notice) => notices.push(notice));
  const classpath = libraries.classpath(entries);
  const text = (packageName: string, name: string) => classpath.stubsOf(packageName, name)[0]?.text;
  return { libraries, classpath, notices, text };
}

const FILES = {
  ...classes('org/shop/Cart', 'org/shop/$colon$colon', 'org/shop/Größe', 'org/my$minuslib/Cart', 'Loose'),
  'org/shop/Cart$.class': classFile('org/shop/Cart$', undefined, ['Scala']),
  'org/shop/Cart$$anon$1.class': classFile('org/shop/Cart$$anon$1', undefined, ['Scala']),
  'org/shop/package-info.class': classFile('org/shop/package-info'),
  'org/moved/Stray.class': classFile('org/shop/Stray'),
  'META-INF/versions/11/org/shop/Newer.class': classFile('org/shop/Newer'),
  'config/app.conf': Buffer.from('size = 1'),
};

describe.each([
  ['a jar', () => saved(zip(FILES))],
  ['a jar without compression', () => saved(zip(FILES, { stored: true }))],
  ['a zip64 jar', () => saved(zip(FILES, { zip64: true }))],
  ['a jar with a comment', () => saved(zip(FILES, { comment: 'built today' }))],
  ['a jar behind a script', () => saved(Buffer.concat([Buffer.from('#!/bin/sh\n'), zip(FILES)]))],
  ['a class folder', () => folderWith(FILES)],
])('%s', (_, make) => {
  const entry = make();
  const { classpath, notices, text } = open(entry);
  afterEach(() => expect(notices).toEqual([]));

  test('has the packages that hold classes, and their parents', () => {
    const names = [
      'org',
      'org.shop',
      'org.my-lib',
      'org.Shop',
      'org.sho',
      'shop',
      'config',
      'META-INF',
      'org.shop.Cart',
    ];
    expect(names.filter((name) => classpath.hasPackage(name))).toEqual(['org', 'org.shop', 'org.my-lib']);
  });

  test('lists top-level names, decoded', () => {
    expect([...classpath.namesIn('org.shop')].sort()).toEqual(['::', 'Cart', 'Größe']);
    expect(classpath.namesIn('org')).toEqual([]);
    expect(['org.my-lib', ''].map((name) => classpath.namesIn(name))).toEqual([['Cart'], ['Loose']]);
  });

  test('reads a class', () => {
    expect(classpath.stubsOf('org.shop', 'Cart')).toEqual([
      { packageName: 'org.shop', name: 'Cart', language: 'java', text: 'class Cart', origin: path.basename(entry) },
    ]);
    expect([text('org.shop', 'Größe'), text('', 'Loose')]).toEqual(['class Größe', 'class Loose']);
  });

  test('declares nothing for a generated class, a misplaced one, or another spelling', () => {
    for (const name of ['Cart$', 'Cart$$anon$1', 'cart', 'Newer', 'package'])
      expect(text('org.shop', name)).toBeUndefined();
    expect(text('org.moved', 'Stray')).toBeUndefined();
  });
});

test('the first entry with a name wins, and classpaths share its stub', () => {
  const first = saved(zip({ 'shop/Cart.class': classFile('shop/Cart', 'shop/Old') }));
  const second = saved(zip(classes('shop/Cart', 'shop/Shelf')));
  const { libraries, classpath, text } = open(first, second);
  expect([text('shop', 'Cart'), text('shop', 'Shelf')]).toEqual(['class Cart extends _root_.shop.Old', 'class Shelf']);
  expect(libraries.classpath([second]).stubsOf('shop', 'Shelf')[0]).toBe(classpath.stubsOf('shop', 'Shelf')[0]);
  expect(libraries.classpath([first, second])).toBe(classpath);
});

test('names with one hash are told apart', () => {
  const { classpath, text } = open(saved(zip(classes('a/aA', 'b/BB'))));
  expect([classpath.namesIn('a'), classpath.namesIn('b'), text('a', 'BB')]).toEqual([['aA'], ['BB'], undefined]);
});

test('a jar of more than 65,535 entries is read to its end', () => {
  const empty = Buffer.alloc(0);
  const padding = Object.fromEntries(Array.from({ length: 66_000 }, (_, index) => [`p/${index}`, empty]));
  const { text } = open(saved(zip({ ...padding, ...classes('shop/Cart') }, { stored: true, zip64: true })));
  expect(text('shop', 'Cart')).toBe('class Cart');
});

test('nothing is opened before a question, and nothing stays open after it', () => {
  const bytes = zip(classes('shop/Cart'));
  const root = folderWith(
    Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`${n}.jar`, bytes.subarray(n % 2)])),
  );
  const [opened, closed] = [jest.spyOn(fs, 'openSync'), jest.spyOn(fs, 'closeSync')];
  try {
    const { text } = open(...fs.readdirSync(root).map((name) => path.join(root, name)));
    expect(opened).not.toHaveBeenCalled();
    expect(text('shop', 'Cart')).toBe('class Cart');
    expect([opened.mock.calls.length, closed.mock.calls.length]).toEqual([301, 301]);
  } finally {
    jest.restoreAllMocks();
  }
});

test('a link back to a class folder is not followed for ever', () => {
  const root = folderWith(classes('shop/Cart'));
  fs.symlinkSync(root, path.join(root, 'shop', 'again'), 'junction');
  expect(open(root).libraries.entry(root).store.folders()).toEqual(['shop']);
});

describe('an entry that cannot be opened', () => {
  const good = zip(classes('shop/Cart'));
  const withoutRecord = Buffer.from(good.toString('latin1').replace('PK\x01\x02', 'XXXX'), 'latin1');
  const future = Buffer.from([0x5c, 0xa1, 0xab, 0x1f, 0x80 | 99, 0x80, 0x80, 0x80, ...Array(17).fill(0x80)]);

  test.each([
    ['missing', () => path.join(folderWith({}), 'lib.jar'), 'it does not exist'],
    ['empty', () => saved(Buffer.alloc(0)), 'it is empty'],
    ['cut', () => saved(good.subarray(0, -30)), 'it is cut, or is no jar'],
    ['without its start', () => saved(good.subarray(10)), 'its directory is corrupt'],
    ['corrupt', () => saved(withoutRecord), 'its directory is corrupt'],
    ['from the future', () => saved(zip({ ...classes('shop/Cart'), 'shop/Next.tasty': future })), 'TASTy'],
  ])('%s: gets one notice, and is left out', (_, make, cause) => {
    const [bad, other] = [make(), saved(zip(classes('bank/Account')))];
    const { libraries, classpath, notices, text } = open(bad, other);
    expect([classpath.hasPackage('shop'), text('shop', 'Cart'), text('bank', 'Account')]).toEqual([
      false,
      undefined,
      'class Account',
    ]);
    expect([libraries.classpath([bad]).namesIn('shop'), libraries.canOpen(bad)]).toEqual([[], false]);
    expect(notices).toEqual([expect.stringContaining(`cannot read ${bad}: `)]);
    expect(notices[0]).toContain(cause);
  });
});

describe('a class that cannot be read', () => {
  const huge = { 'shop/Cart.class': Buffer.alloc(MAX_ENTRY_BYTES + 1) };
  const altered = zip(classes('shop/Cart'), { stored: true }).toString('latin1').replace('Object', 'Objecx');
  const withAttribute = (name: string) => zip({ 'shop/Cart.class': classFile('shop/Cart', undefined, [name]) });

  test.each([
    ['too large', () => saved(zip(huge)), 'it is larger than the limit of 16 MiB'],
    ['too large in a folder', () => folderWith(huge), 'it is larger than the limit of 16 MiB'],
    ['larger than it claims', () => saved(zip(huge, { claimedSize: 100 })), 'it is larger than the jar says'],
    ['altered', () => saved(Buffer.from(altered, 'latin1')), 'it is corrupt'],
    ['no class file', () => saved(zip({ 'shop/Cart.class': Buffer.from('hello') })), 'it is no class file'],
    ['without its TASTy', () => saved(withAttribute('TASTY')), 'its TASTy file has been removed'],
    ['without its pickle', () => saved(withAttribute('ScalaSig')), 'its Scala signature has been removed'],
  ])('%s: gets a notice, and is left out', (_, make, cause) => {
    const entry = make();
    const { notices, text } = open(entry);
    expect(text('shop', 'Cart')).toBeUndefined();
    expect(notices).toEqual([expect.stringContaining(`cannot read shop/Cart in ${entry}: ${cause};`)]);
  });

  test('costs no other class, and the jar gets one notice in all', () => {
    const bad = Buffer.from('hello');
    const { notices, text } = open(saved(zip({ 'shop/A.class': bad, 'shop/B.class': bad, ...classes('shop/C') })));
    expect(['A', 'B', 'C'].map((name) => text('shop', name))).toEqual([undefined, undefined, 'class C']);
    expect(notices).toHaveLength(1);
  });

  test('since the jar was deleted meanwhile', () => {
    const jar = saved(zip(classes('shop/Cart')));
    const { classpath, notices, text } = open(jar);
    expect(classpath.hasPackage('shop')).toBe(true);
    fs.rmSync(jar);
    expect(text('shop', 'Cart')).toBeUndefined();
    expect(notices).toEqual([expect.stringContaining('it does not exist')]);
  });
});

test('a damaged jar gives the right class or none, and one notice at most', () => {
  const jar = saved(Buffer.alloc(0));
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x7f, 0xff)), { minLength: 1, maxLength: 4 });
  const property = fc.property(fc.boolean(), damage, (zip64, changes) => {
    const bytes = zip(classes('shop/Cart', 'shop/Shelf'), { zip64 });
    for (const [offset, value] of changes) bytes[offset % bytes.length] = value;
    fs.writeFileSync(jar, bytes);
    const { notices, text } = open(jar);
    expect([undefined, 'class Cart']).toContain(text('shop', 'Cart'));
    expect([undefined, 'class Shelf']).toContain(text('shop', 'Shelf'));
    expect(notices.length).toBeLessThan(2);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
