import { check, fix } from '../../src';
import { fixSources } from '../../src/fix/fix';
import { Decline, insert } from '../../src/model/fix';
import { dummyImplicit } from '../../transforms/dummy-implicit';

const pair = (name, results = ['Int', 'Int']) =>
  `  def ${name}(ids: List[Int]): ${results[0]} = ???\n  def ${name}(names: List[String]): ${results[1]} = ???\n`;
const STORE = `trait Store {\n${pair('evict')}}\n`;
const DISK = `class Disk extends Store {\n${pair('evict').replaceAll('def', 'override def')}}\n`;
const source = (path, text, selected) => ({
  path,
  projectPath: path,
  text,
  selected,
  scala: { versions: ['2.13'], known: true, origin: '--scala' },
});

afterEach(() => jest.restoreAllMocks());

test('the findings of one family are mended by one fix', () => {
  const result = fix({ 'Disk.scala': DISK, 'Store.scala': STORE }, { scala: ['2.13'] });
  expect(result.applied).toHaveLength(1);
  expect(result.findings).toEqual([]);
  expect(result.changes.map(({ after }) => after.match(/DummyImplicit/g).length)).toEqual([1, 1]);
});

test('a fix that needs a file outside the paths declines and names it', () => {
  const result = fixSources([source('Store.scala', STORE, true), source('Disk.scala', DISK, false)], {
    form: 'dummy-implicit',
  });
  expect(result.changes).toEqual([]);
  expect(result.findings.map(({ declines }) => declines[0].reason)).toEqual([expect.stringContaining('Disk.scala')]);
});

test('a suppression holds back the fix of a subclass too', () => {
  const result = fix(
    { 'Disk.scala': DISK, 'Store.scala': `// scala-overloads: ignore erasure-clash\n${STORE}` },
    { scala: ['2.13'] },
  );
  expect(result).toMatchObject({ changes: [], findings: [] });
});

test('a suppression in a subclass holds back the fix of its parent', () => {
  const result = fix(
    { 'Disk.scala': `// scala-overloads: ignore erasure-clash\n${DISK}`, 'Store.scala': STORE },
    { scala: ['2.13'] },
  );
  expect(result.changes).toEqual([]);
  expect(result.findings[0].declines[1].reason).toContain('suppressed');
});

test('fixes share one import, and inserted lines end as their neighbours do', () => {
  const text = `package a\n\nobject A {\n${pair('f')}${pair('g')}}\n`.replaceAll('\n', '\r\n');
  const after = fix({ 'A.scala': text }, { scala: ['3'] }).files['A.scala'];
  expect(after.match(/import scala.annotation.targetName/g)).toHaveLength(1);
  expect(after.match(/@targetName/g)).toHaveLength(2);
  expect(after).not.toMatch(/(?<!\r)\n/);
});

describe('the result is checked before it counts', () => {
  const files = { 'A.scala': `object A {\n${pair('f')}${pair('g')}}\n` };
  const options = { scala: ['2.13'], form: 'dummy-implicit' };

  test.each([
    ['does not parse', ' /* ', 'could not be read back'],
    ['leaves the finding', ' ', 'still there'],
  ])('a fix that %s is taken back alone', (_, text, reason) => {
    const { fix: real } = dummyImplicit;
    jest
      .spyOn(dummyImplicit, 'fix')
      .mockImplementation((finding, project) =>
        finding.name === 'f'
          ? { summary: '', edits: [insert(finding.at.file, finding.at.end, text)] }
          : real(finding, project),
      );
    const result = fix(files, options);
    expect(result.applied.map(({ finding }) => finding.symbol)).toEqual(['A.g']);
    expect(result.findings.map(({ declines }) => declines[0].reason)).toEqual([expect.stringContaining(reason)]);
    expect(result.files['A.scala']).toContain(pair('f'));
  });

  test('a fix that causes a new finding is taken back', () => {
    const { fix: real } = dummyImplicit;
    jest.spyOn(dummyImplicit, 'fix').mockImplementation((finding, project) => {
      if (finding.name === 'g') throw new Decline('not now');
      const made = real(finding, project);
      return { ...made, edits: [...made.edits, insert(finding.at.file, finding.owner.end - 1, pair('h'))] };
    });
    const result = fix(files, options);
    expect(result.changes).toEqual([]);
    expect(result.findings[0].declines[0].reason).toContain('new finding');
  });
});

describe('code that compiles is rewritten only with consent', () => {
  const files = { 'A.scala': `object A {\n${pair('f', ['Int', 'String'])}}\n` };

  test.each([
    [{}, 0],
    [{ form: 'dummy-implicit' }, 0],
    [{ rules: ['result-only-overload'] }, 1],
    [{ methods: ['A.f'] }, 1],
  ])('%j', (options, changes) => {
    expect(fix(files, { scala: ['2.13'], ...options }).changes).toHaveLength(changes);
  });
});

describe('a fault of some versions', () => {
  const files = {
    'A.scala': 'object A {\n  def f(ids: Int*): Int = 1\n  def f(names: collection.Seq[String]): Int = 2\n}\n',
  };

  test('is an error in cross-built code', () => {
    expect(check(files, { scala: ['2.12', '2.13'] }).findings).toMatchObject([
      { level: 'error', notes: expect.arrayContaining(['this holds on Scala 2.12 only']) },
    ]);
  });

  test('is a guess where the version is unknown, and waits for consent', () => {
    const { findings, changes } = fix(files);
    expect(changes).toEqual([]);
    expect(findings).toMatchObject([
      {
        level: 'warning',
        guesses: [expect.stringContaining('Scala 2.12')],
        fixes: [{ consent: ['--rule erasure-clash'] }],
      },
    ]);
  });
});

test('a fingerprint outlives moved lines', () => {
  const fingerprints = (text) => check({ 'Store.scala': text }).findings.map(({ fingerprint }) => fingerprint);
  expect(fingerprints(`\n\n// moved\n${STORE}`)).toEqual(fingerprints(STORE));
  expect(fingerprints(STORE.replace('String', 'Long'))).not.toEqual(fingerprints(STORE));
});

describe('a class that is declared more than once', () => {
  const user = 'package a\nobject User {\n  def f(id: Id): Int = 1\n  def f(name: String): Int = 2\n}\n';
  const twins = {
    'js/Id.scala': 'package a\nclass Id(val text: String)',
    'jvm/Id.scala': 'package a\nclass Id(val text: String) extends AnyVal',
  };

  test.each([
    ['jvm/User.scala', ['error']],
    ['js/User.scala', []],
    ['shared/User.scala', []],
  ])('is the nearest one for %s, and unknown in a tie', (path, levels) => {
    expect(check({ ...twins, [path]: user }, { scala: ['2.13'] }).findings.map(({ level }) => level)).toEqual(levels);
  });
});

test('a subpackage of another module hides no top-level package', () => {
  const files = {
    'a/A.scala':
      'package app\nobject A {\n  def f(ids: java.util.List[Int]): Int = 1\n  def f(names: java.util.List[String]): Int = 2\n}\n',
    'b/B.scala': 'package app.java\nclass B\n',
  };
  expect(check(files).findings).toMatchObject([{ level: 'error' }]);
});
