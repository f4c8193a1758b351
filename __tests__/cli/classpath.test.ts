// The classpath that the user states, and what the report says of it.
import path from 'node:path';
import Ajv from 'ajv';
import schema from '../../schema/scala-overloads.schema.json';
import { resolveLibraries } from '../../scripts/compilers/classpath';
import { check, fix } from '../../src';
import { zip } from '../libraries/support/jars';
import { describeWithPrograms } from '../support/programs';
import { codeBlocks } from './support/docs';
import { boxClash, boxJar, EMPTY_JAR, genericClass, levels, writeBloop } from './support/libraries';
import { clash, CLEAN, Project } from './support/project';

const ADVICE = 'or pass `--classpath`';
const withJar = (files: object = {}) =>
  new Project({ 'Store.scala': boxClash(), 'jars/lib.jar': boxJar(), 'jars/empty.jar': EMPTY_JAR, ...files });
const joined = (...entries: string[]) => entries.join(path.delimiter);
const occurrences = (text: string, part: string) => text.split(part).length - 1;

test('without one, the report says so, and says once how to supply one', () => {
  const project = withJar({ 'Other.scala': boxClash('Other') });
  const { stdout } = project.run('check');
  expect(stdout).toContain('Used no classpath.\nFound 2 warnings.');
  expect(occurrences(stdout, ADVICE)).toBe(1);
  const json = project.run('check', '--format', 'json');
  expect(JSON.parse(json.stdout)).toMatchObject({
    findings: [{ needsLibraries: true }, { needsLibraries: true }],
    classpaths: [],
    notices: [],
  });
  expect(occurrences(json.stderr, ADVICE)).toBe(1);
  expect(new Project({ 'A.scala': clash() }).run('check').stdout).not.toContain(ADVICE);
});

test('a decline that is due to a library gets the advice too', () => {
  const text = clash().replace('object Store', 'class Store extends lib.Base').replaceAll('def', 'override def');
  const project = new Project({ 'Store.scala': text });
  const args = ['check', '--scala', '2.13', '--form', 'magnet'];
  expect(project.json(...args).findings).toMatchObject([{ fixes: [], declines: [{ needsLibraries: true }] }]);
  expect(occurrences(project.run(...args).stdout, ADVICE)).toBe(1);
});

test.each([
  ['joined', ['--classpath', joined('jars/empty.jar', '', 'jars/lib.jar')]],
  ['repeated', ['--classpath', 'jars/lib.jar', '--classpath', 'jars/empty.jar']],
  ['a wildcard', ['--classpath', 'jars/*']],
  ['a class folder', ['--classpath', 'classes']],
  ['a file of lines', ['--classpath', '@lines.txt']],
  ["sbt's output", ['--classpath', '@sbt.txt']],
  ["sbt 2's output", ['--classpath', '@sbt2.txt']],
  ["Mill's output", ['--classpath', '@mill.txt']],
])('--classpath takes %s', (_, args) => {
  const project = withJar({
    'classes/lib/Box.class': genericClass('lib/Box'),
    'lines.txt': '\ufeffjars/empty.jar\r\njars/lib.jar\r\n',
    'sbt.txt': `core / Test / externalDependencyClasspath\n${joined('never/made/classes', 'jars/lib.jar')}\n`,
    'sbt2.txt': 'List(${BASE}/jars/empty.jar, ${BASE}/jars/lib.jar>sha256-a50da1cd/48)\n',
    'mill.txt': '[\n  "qref:v1:b6d0e167:jars/lib.jar",\n  "ref:v0:c984eca8:compile-resources"\n]\n',
  });
  const { stdout, stderr } = project.run('check', ...args);
  expect(stdout).toContain('Used the classpath from --classpath.\nFound 1 error.');
  expect(stdout).not.toContain(ADVICE);
  expect(stderr).toBe('');
});

test('the command that the report suggests has the same classpath, and fixes the finding', () => {
  const project = withJar();
  expect(project.run('check', '--classpath', 'jars/*').stdout).toContain("scala-overloads fix --classpath 'jars/*'\n");
  expect(project.json('fix').fixed).toEqual([]);
  expect(project.json('fix', '--classpath', 'jars/*')).toMatchObject({
    findings: [],
    changedFiles: ['Store.scala'],
    classpaths: [{ origin: '--classpath', missingOn: [], files: 1 }],
  });
});

test('the later passes of a fix have it', () => {
  const text = `object Store {
  def add(names: lib.Box[String], n: Int = 1): Int = 1
  def add(codes: lib.Box[Int], n: Int = 2): Int = 2
  def put(names: lib.Box[String]): Int = 1
  def put(codes: lib.Box[Int]): Int = 2
}`;
  const project = withJar({ 'Store.scala': text });
  const args = ['--scala', '2.13', '--classpath', 'jars/lib.jar'];
  expect(project.json('fix', ...args, '--method', 'put').fixed).toHaveLength(1);
  project.write('Store.scala', text);
  expect(project.json('fix', ...args).findings).toEqual([]);
  expect(project.run('check', ...args).status).toBe(0);
});

test.each([
  [['--classpath', ''], '--classpath needs a value'],
  [['--classpath', '@'], '--classpath needs a value'],
  [['--classpath', 'a.jar', '--no-classpath'], '--classpath cannot go with --no-classpath'],
])('refuses %j', (args, message) => {
  expect(withJar().run('check', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('the command line overrules the configuration, and that what a build has left', () => {
  const project = writeBloop(withJar(), '.bloop/root.json');
  expect(levels(project)).toEqual({ Store: 'error' });
  expect(levels(project, '--no-classpath')).toEqual({ Store: 'warning' });
  project.write('scala-overloads.json', '{ "classpath": false }');
  expect(levels(project)).toEqual({ Store: 'warning' });
  expect(levels(project, '--classpath', 'jars/lib.jar')).toEqual({ Store: 'error' });
});

describe('the configuration', () => {
  const isValid = new Ajv().compile(schema);

  test('the example in the manual is valid', () => {
    expect(isValid(JSON.parse(codeBlocks('libraries.md', 'json')[0]))).toBe(true);
  });

  test.each([['jars/*'], [['jars/empty.jar', '@list.txt']], [{ '2.13': 'jars/lib.jar', '3': [] }]])(
    'takes %j, from its own folder',
    (classpath) => {
      const config = { scala: '2.13', classpath };
      const project = withJar({
        'scala-overloads.json': JSON.stringify(config),
        'list.txt': 'jars/lib.jar',
        'sub/Clean.scala': CLEAN,
      });
      expect(isValid(config)).toBe(true);
      const { stdout } = project.runIn('sub', 'check', '..');
      expect(stdout).toContain('Used the classpath from ../scala-overloads.json.\nFound 1 error.');
    },
  );

  test.each([
    [true, 'an entry of "classpath" must be a string'],
    [[''], 'an entry of "classpath" must be a string'],
    [{ '2.14': 'a.jar' }, 'unknown Scala version "2.14"'],
  ])('and the schema refuse %j', (classpath, message) => {
    expect(isValid({ classpath })).toBe(false);
    const project = withJar({ 'scala-overloads.json': JSON.stringify({ classpath }) });
    expect(project.run('check')).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  test('cannot make the report quote another file', () => {
    const project = withJar({ 'scala-overloads.json': '{ "classpath": "@secret" }', secret: 'password: hunter2' });
    const { stdout, stderr } = project.run('check');
    expect(stderr).toBe('Not used for the classpath: secret: it names no jar and no class folder\n');
    expect(stdout).toContain('Used no classpath.');
  });
});

test('the jars of one version are not used for the others of a cross build', () => {
  const project = withJar({ 'jars/lib_2.13-1.0.jar': boxJar(), 'src/scala-3/New.scala': boxClash('New') });
  const args = ['--classpath', 'jars/lib_2.13-1.0.jar'];
  const cross = [...args, '--scala', '2.13,3'];
  expect(levels(project, ...cross)).toEqual({ Store: 'error', New: 'warning' });
  expect(project.run('check', ...cross).stdout).toContain(
    'Used the classpath from --classpath for 1 file, but none on Scala 3.\nUsed no classpath for 1 file.\n',
  );
  expect(levels(project, ...args, '--scala', '3')).toEqual({ Store: 'error', New: 'error' });
  project.write('build.sbt', 'scalaVersion := "3.3.9"');
  project.write('script.sc', 'println(1)');
  expect(levels(project, ...args)).toEqual({ Store: 'error', New: 'error' });
});

test("the project's own class files are left out, and a library's folder beside them is not", () => {
  const box = genericClass('lib/Box');
  const folders = [
    'target/classes',
    'core/target/scala-2.13/test-classes',
    'target/out/jvm/scala-3.3.9/core/classes',
    'out/core/2.13.18/compile.dest/classes',
    'build/classes/scala/main',
  ];
  const project = withJar(
    Object.fromEntries([...folders, 'target/vendor'].map((each) => [`${each}/lib/Box.class`, box])),
  );
  expect(levels(project, '--classpath', joined(...folders))).toEqual({ Store: 'warning' });
  expect(levels(project, '--classpath', 'target/vendor')).toEqual({ Store: 'error' });
  const user = new Project({ 'Store.scala': boxClash() });
  expect(levels(user, '--classpath', project.path('target/classes'))).toEqual({ Store: 'error' });
});

describe('what cannot be read', () => {
  const BAD = {
    'cut.jar': boxJar().subarray(0, 60),
    'late.jar': zip({ 'late/Box.class': Buffer.from('no class') }),
    'Late.scala': boxClash('Late', 'late'),
  };
  const ENTRIES = ['gone.jar', 'cut.jar', 'late.jar', 'jars/lib.jar'];

  test.each(['check', 'diff', 'fix'])('gets one notice from %s, which goes on', (command) => {
    const args = [command, '--classpath', joined(...ENTRIES), '--classpath', '@none.txt'];
    const { status, stdout, stderr } = withJar(BAD).run(...args, '--format', 'json');
    const { notices, findings } = JSON.parse(stdout);
    expect(status).toBe(command === 'diff' ? 0 : 1);
    expect(findings.map(({ level }) => level)).toEqual(command === 'check' ? ['warning', 'error'] : ['warning']);
    expect(notices).toHaveLength(4);
    for (const name of ['gone.jar', 'cut.jar', 'late.jar', 'none.txt'])
      expect(occurrences(stderr, `${name}: `)).toBe(1);
  });

  test('a missing jar gets it even if no library is needed, and a corrupt one is then not opened', () => {
    const project = new Project({ 'Clean.scala': CLEAN, 'cut.jar': BAD['cut.jar'] });
    const { notices } = project.json('check', '--classpath', joined('gone.jar', 'cut.jar'));
    expect(notices).toEqual([expect.stringContaining('gone.jar')]);
  });

  test('a great many are counted', () => {
    const entries = Array.from({ length: 30 }, (_, index) => `gone-${index}.jar`);
    const { stderr } = withJar().run('check', '--classpath', joined(...entries));
    expect(occurrences(stderr, 'gone-')).toBe(20);
    expect(stderr).toContain('lists 10 more notices');
  });

  test("is in the API's result", () => {
    const project = withJar(BAD);
    const files = { 'Store.scala': boxClash(), 'Late.scala': BAD['Late.scala'] };
    const classpath = ENTRIES.map((entry) => project.path(entry));
    for (const { notices } of [check(files, { classpath }), fix(files, { classpath })]) {
      expect(notices).toEqual(ENTRIES.slice(0, 3).map((name) => expect.stringContaining(name)));
    }
  });
});

test('the API takes a classpath, also one for each version', () => {
  const jar = withJar().path('jars/lib.jar');
  const files = { 'Store.scala': boxClash() };
  expect(check(files)).toMatchObject({ findings: [{ level: 'warning', needsLibraries: true }], classpaths: [] });
  expect(fix(files, { classpath: jar, scala: '3' }).files['Store.scala']).toContain('@targetName');
  expect(check(files, { classpath: { '3': [jar] }, scala: ['2.13', '3'] })).toMatchObject({
    findings: [{ level: 'error' }],
    classpaths: [{ origin: 'the option `classpath`', missingOn: ['2.13'], files: 1 }],
  });
  expect(() => check(files, { classpath: [1] })).toThrow('an entry of "classpath" must be a string');
});

test('--since compares with the earlier project on the same classpath', () => {
  const project = withJar({ 'Clean.scala': CLEAN, 'A.scala': 'object A { type Names = lib.Box[String] }' });
  project.write('Aliased.scala', boxClash('Aliased').replace('lib.Box[String]', 'A.Names'));
  project.commitAll().write('A.scala', '// A comment.\nobject A { type Names = lib.Box[String] }');
  expect(levels(project, '--classpath', 'jars/lib.jar')).toEqual({ Aliased: 'error', Store: 'error' });
  expect(levels(project, '--classpath', 'jars/lib.jar', '--since', 'HEAD')).toEqual({});
});

test('Java sources have it', () => {
  const text = 'class Store extends Base {\n  def add(codes: lib.Box[Int]): Int = 2\n}\n';
  const base = 'import lib.*;\npublic class Base { public int add(Box<String> names) { return 1; } }';
  const project = withJar({ 'Store.scala': text, 'Base.java': base });
  expect(levels(project, '--classpath', 'jars/lib.jar')).toEqual({ Store: 'error' });
  expect(levels(project)).not.toEqual({ Store: 'error' });
});

describeWithPrograms(['mvn'], 'with cats', () => {
  test('a baseline accepts a finding with and without a classpath, whichever it was written with', async () => {
    const classpath = ['--classpath', joined(...(await resolveLibraries('2.13', ['org.typelevel::cats-core:2.13.0'])))];
    const text = `import cats.data.NonEmptyList\n${clash().replaceAll('List', 'NonEmptyList')}`;
    const project = new Project({ 'build.sbt': 'scalaVersion := "2.13.18"', 'Store.scala': text });
    expect([levels(project), levels(project, ...classpath)]).toEqual([{ Store: 'warning' }, { Store: 'error' }]);
    for (const [writing, checking] of [
      [[], classpath],
      [classpath, []],
    ]) {
      project.run('check', '--update-baseline', ...writing);
      const stdout = expect.stringContaining('Left out: 1 finding that scala-overloads-baseline.json accepts.');
      expect(project.run('check', ...checking)).toMatchObject({ status: 0, stdout });
    }
  }, 300_000);
});
