import fs from 'node:fs';
import { BIN, clash, CLEAN, Project } from './support/project';

const OVERRIDE = {
  '.git/HEAD': '',
  'Parent.scala': 'trait Parent {\n  def add(a: List[String]): Int\n  def add(b: List[Int]): Int\n}\n',
  'sub/Child.scala':
    'class Child extends Parent {\n  def add(a: List[String]): Int = 1\n  def add(b: List[Int]): Int = 2\n}\n',
};

describe('check', () => {
  test('shows both alternatives, the fix, and where the version came from', () => {
    const project = new Project({ 'build.sbt': 'scalaVersion := "2.13.18"', 'src/Store.scala': clash() });
    const { status, stdout, stderr } = project.run('check', 'src');
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
    expect(stdout).toMatch(/^error\[erasure-clash\]: .*\n --> src\/Store.scala:3:/);
    expect(stdout).toMatch(/2 \| {3}def add\(names.*\n {2}\| +-+.*\n3 \| {3}def add\(codes.*\n {2}\| +\^+/);
    expect(stdout).toContain('= fix: dummy-implicit ');
    expect(stdout).toContain('Read 1 file as Scala 2.13, from build.sbt.\nUsed no classpath.\nFound 1 error.\n');
    expect(stdout).toContain('scala-overloads fix src\n');
    expect(stdout).not.toContain('\x1b');
  });

  test('is green on clean code', () => {
    expect(new Project({ 'A.scala': CLEAN }).run('check')).toMatchObject({ status: 0, stderr: '' });
  });

  test('only counts info findings, unless their rule is named', () => {
    const project = new Project({ 'A.scala': clash().replace('Int = 2', 'String = ""') });
    const plain = project.run('check', '--scala', '2.13');
    expect(plain).toMatchObject({ status: 0, stdout: expect.stringContaining('Not shown: 1 finding of level info') });
    expect(plain.stdout).not.toContain('info[');
    const named = project.run('check', '--scala', '2.13', '--rule', 'result-only-overload');
    expect(named).toMatchObject({ status: 0, stdout: expect.stringContaining('info[result-only-overload]') });
  });

  test('gives one file the verdict of a whole run, by its path from the working folder', () => {
    const project = new Project({
      '.git/HEAD': '',
      'model/package.scala': 'package object model { type Codes = List[Int] }',
      'app/Store.scala': clash().replace('List[Int]', 'model.Codes'),
      'other/Shop.scala': clash('Shop'),
    });
    const { findings } = JSON.parse(project.runIn('app', 'check', 'Store.scala', '--format', 'json').stdout);
    expect(findings).toMatchObject([{ rule: 'erasure-clash', level: 'error', file: 'Store.scala' }]);
    expect(findings[0].fingerprint).toBe(project.json('check').findings[0].fingerprint);
  });

  test('reads scripts', () => {
    expect(new Project({ 'run.sc': `#!/usr/bin/env amm\n${clash()}println(1)\n` }).flagged()).toEqual(['run.sc']);
  });
});

describe('diff and fix', () => {
  test('the patch, applied from a subfolder, is what fix writes', () => {
    const files = { 'shop/a/A.scala': clash('A'), 'shop/B.scala': clash('B'), 'C.scala': clash('C') };
    const [patched, fixed] = [new Project(files).commitAll(), new Project(files).commitAll()];
    const diff = patched.runIn('shop', 'diff');
    expect(diff).toMatchObject({ status: 0, stdout: expect.stringMatching(/^--- a\/B.scala\n\+\+\+ b\/B.scala\n@@ /) });
    expect(diff.stderr).toContain('The patch fixes 2 findings in 2 files.');
    expect(patched.snapshot()).toEqual(files);
    expect(patched.exec('git', ['apply'], { cwd: 'shop', input: diff.stdout }).status).toBe(0);

    expect(fixed.runIn('shop', 'fix')).toMatchObject({ status: 0, stdout: expect.stringContaining('Fixed 2') });
    expect(fixed.snapshot()).toEqual(patched.snapshot());
    expect(fixed.flagged()).toEqual(['C.scala']);
  });

  test('a patch that leads out of the working folder says that git will refuse it', () => {
    const project = new Project({ 'shop/B.scala': clash('B'), 'C.scala': clash('C') }).commitAll();
    const { stdout, stderr } = project.runIn('shop', 'diff', '..');
    expect(project.exec('git', ['apply'], { cwd: 'shop', input: stdout }).status).not.toBe(0);
    expect(stderr).toContain('`git apply` refuses files outside the working folder');
    expect(project.run('diff').stderr).not.toContain('refuses');
  });

  test('a fix that needs a file outside the paths declines and names it', () => {
    const project = new Project(OVERRIDE);
    const { status, stdout } = project.run('fix', 'Parent.scala');
    expect(status).toBe(1);
    expect(stdout).toMatch(/= no fix: .*sub\/Child.scala/);
    expect(project.read('Parent.scala')).toBe(OVERRIDE['Parent.scala']);
  });

  test('a choice shows both results, and a command in the summary gives the consent', () => {
    const source = `trait Shape { def move(x: Int, y: Int): Int }
class Dot extends Shape {
  def move(y: Int, x: Int): Int = x - y
}`;
    const renamed = '  def move(x: Int, y: Int): Int = y - x';
    const project = new Project({ 'my code/Dot.scala': source });
    const { status, stdout } = project.run('fix', '--scala', '2.13', 'my code');
    expect([status, project.read('my code/Dot.scala')]).toEqual([1, source]);
    expect(stdout).toContain(`+ ${renamed}\n`);
    expect(stdout).toContain('+   def move(x: Int, y: Int): Int = x - y\n');
    const command = stdout.match(/^To rewrite 1 finding.*: scala-overloads (.*--form rename.*)$/m)[1];
    expect(project.exec('sh', ['-c', `"${process.execPath}" "${BIN}" ${command}`]).status).toBe(0);
    expect(project.read('my code/Dot.scala')).toContain(renamed);
  });

  test('JSON lists what was fixed, and holds the patch of diff', () => {
    const project = new Project({ 'A.scala': clash() });
    const expected = { findings: [], fixed: [{ symbol: 'Store.add', form: 'target-name' }], changedFiles: ['A.scala'] };
    const patch = project.run('diff', '--scala', '3').stdout;
    expect(project.json('diff', '--scala', '3')).toMatchObject({ ...expected, patch });
    expect(project.json('fix', '--scala', '3')).toMatchObject(expected);
  });

  test('diff --stat summarises', () => {
    expect(new Project({ 'A.scala': clash() }).run('diff', '--stat', '--scala', '2.13').stdout).toBe(
      ' A.scala | 2 +-\n 1 file changed, 1 insertion(+), 1 deletion(-)\n',
    );
  });
});

test.each([
  [['check', 'missing'], 'missing does not exist'],
  [['check', ''], 'one of the paths is empty'],
  [['check', 'A.scala', 'docs'], 'docs holds no Scala file'],
  [['fix', 'docs/notes.md'], 'docs/notes.md is not a Scala file'],
  [[], 'name a command'],
  [['chek'], 'unknown command "chek". Did you mean "check"?'],
  [['check', '--stat'], 'Unknown argument: stat'],
  [['check', '--rule', 'erasure'], 'Did you mean "erasure-clash"?'],
  [['fix', '--form', 'magnets'], 'Did you mean "magnet"?'],
  [['fix', '--form', 'magnet', '--form', 'typeclass'], '--form can be given only once'],
  [['check', '--scala', '2.11'], 'unknown Scala version "2.11"'],
  [['fix', '--method', 'Store.ad'], 'Store.add'],
  [['fix', '--keep-on-failure'], '--keep-on-failure needs --verify'],
  [['fix', '--interactive'], '--interactive needs a terminal'],
  [['diff', '--format', 'sarif'], 'check --format sarif'],
  [['explain', 'erasure-crash'], 'Did you mean "erasure-clash"?'],
])('%j is status 2', (args, message) => {
  const files = { 'A.scala': clash(), 'docs/notes.md': '', 'docs/B.java': '' };
  const project = new Project(files);
  expect(project.run(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(project.snapshot()).toEqual(files);
});

test('refuses a form that none of the named rules has', () => {
  expect(new Project().run('fix', '--rule', 'dead-default', '--form', 'magnet')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"magnet" is no form of dead-default'),
  });
});

test('prints help and the version', () => {
  const project = new Project();
  expect(project.run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('explain [id]') });
  expect(project.run('--help').stdout).toMatch(/--scala[^]*--update-baseline[^]*--stat[^]*--verify/);
  expect(project.run('fix', '-h')).toMatchObject({ status: 0, stdout: expect.stringContaining('--verify') });
  expect(project.run('--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

describe('output that cannot be written', () => {
  const many = Object.fromEntries(Array.from({ length: 400 }, (_, n) => [`A${n}.scala`, clash(`A${n}`)]));

  test('a reader that stops early changes neither the status nor stderr', () => {
    const line = `{ "${process.execPath}" "${BIN}" check; echo $? >&2; } | head -n 1`;
    expect(new Project(many).exec('sh', ['-c', line]).stderr).toBe('1\n');
  });

  (fs.existsSync('/dev/full') ? test : test.skip)('a patch that does not fit on the disk is status 2', () => {
    const result = new Project(many).exec('sh', ['-c', `"${process.execPath}" "${BIN}" diff >/dev/full`]);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('no space left on device') });
  });
});
