import fs from 'node:fs';
import path from 'node:path';
import { describeAsRoot } from '../support/programs';
import { AT_RENAME, BIN, CHECKOUT, clash, Project } from './support/project';

const MEMBERS = '{\n  def add(a: List[String]): Int = 1\n  def add(b: List[Int]): Int = 2\n}\n';
const OVERRIDES = MEMBERS.replaceAll('def', 'override def');
/** One fix spans all three files. */
const FAMILY = {
  'A.scala': `class A ${MEMBERS}`,
  'B.scala': `class B extends A ${OVERRIDES}`,
  'sub/C.scala': `class C extends A ${OVERRIDES}`,
};
const KILL = 'kill -9 $PPID';
const EDIT = '// my edit\n';

let fixed;
beforeAll(() => {
  const project = new Project(FAMILY);
  project.run('fix');
  fixed = project.snapshot();
  expect(Object.values(fixed).map((text) => text.includes('DummyImplicit'))).toEqual([true, true, true]);
});

/** The first rename is the journal's; the files follow in order. */
function fixAndAtRename(project, number, command, ...args) {
  const env = { AT_RENAME: String(number), AT_RENAME_RUN: command };
  return project.exec(process.execPath, ['--require', AT_RENAME, BIN, 'fix', ...args], { env });
}

/** A `fix` that has nothing to do of its own. */
const clearUp = (project) => project.run('fix', '--rule', 'dead-default');

test('a file keeps its mode, and a link stays a link', () => {
  const project = new Project({
    'Script.scala': clash('Script'),
    'Private.scala': clash('Private'),
    '.real/Real.scala': clash('Real'),
  });
  fs.chmodSync(project.path('Script.scala'), 0o775);
  fs.chmodSync(project.path('Private.scala'), 0o600);
  fs.symlinkSync('.real/Real.scala', project.path('Link.scala'));
  expect(project.run('fix').stdout).toContain('Fixed 3 findings');
  const modes = ['Script.scala', 'Private.scala'].map((file) => fs.statSync(project.path(file)).mode & 0o777);
  expect(modes).toEqual([0o775, 0o600]);
  expect(fs.readlinkSync(project.path('Link.scala'))).toBe('.real/Real.scala');
  expect(project.read('Link.scala')).toContain('DummyImplicit');
});

test('a file outside the project is rewritten only if a path names it, and a fix that needs it is declined', () => {
  const outside = new Project({ 'C.scala': FAMILY['sub/C.scala'] + clash() });
  const project = new Project({ 'A.scala': FAMILY['A.scala'] });
  fs.symlinkSync(outside.path('C.scala'), project.path('Link.scala'));
  const before = project.commitAll().snapshot();
  const { stdout } = project.run('fix');
  expect(stdout).toContain('Link.scala leads out of the project; name it as a path');
  expect(stdout).toContain('it needs to change Link.scala, which this run may not write');
  expect(project.snapshot()).toEqual(before);
  expect(project.run('fix', '.', 'Link.scala')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('it needs to change Link.scala, which is a link that leads out of the project'),
  });
  expect(project.flagged('Link.scala')).toContain('Link.scala');
  expect(project.snapshot()).toEqual(before);
  expect(project.run('fix', '.', 'Link.scala', outside.path('C.scala')).status).toBe(0);
  expect(outside.read('C.scala')).toContain('DummyImplicit');
});

test('a fix that needs a read-only file is declined by its name, and the others are made', () => {
  const project = new Project({ ...FAMILY, 'Other.scala': clash() });
  fs.chmodSync(project.path('B.scala'), 0o444);
  expect(project.json('diff').changedFiles).toEqual(['Other.scala']);
  const stdout = expect.stringContaining('it needs to change B.scala, which is read-only');
  expect(project.run('fix')).toMatchObject({ status: 1, stdout });
  expect(project.snapshot()).toEqual({ ...FAMILY, 'Other.scala': expect.stringContaining('DummyImplicit') });
});

describeAsRoot('run by an ordinary user', () => {
  const [USER, TEAM] = [54321, 54322];
  test("it keeps the group of a colleague's file, and declines one that only the colleague may write", () => {
    const project = new Project({ 'Shared.scala': clash('Shared'), 'Theirs.scala': clash('Theirs') });
    const tool = new Project();
    for (const folder of [
      'bin',
      'dist',
      'stdlib',
      'node_modules/tree-sitter',
      'node_modules/tree-sitter-scala',
      'node_modules/node-gyp-build',
    ]) {
      fs.cpSync(path.join(CHECKOUT, folder), tool.path(folder), { recursive: true });
    }
    for (const folder of [path.dirname(project.root), tool.root]) fs.chmodSync(folder, 0o755);
    fs.chownSync(project.root, USER, USER);
    fs.chownSync(project.path('Shared.scala'), 0, TEAM);
    fs.chmodSync(project.path('Shared.scala'), 0o664);
    const asUser = [`--reuid=${USER}`, `--regid=${USER}`, `--groups=${TEAM}`];
    const { stdout } = project.exec('setpriv', [
      ...asUser,
      process.execPath,
      tool.path('bin/scala-overloads.js'),
      'fix',
    ]);
    expect(stdout).toMatch(/Theirs.scala, which is read-only for this user[^]*Fixed 1/);
    expect(fs.statSync(project.path('Shared.scala'))).toMatchObject({ uid: USER, gid: TEAM, mode: 0o100664 });
  });
});

describe('after a kill', () => {
  test.each([1, 2, 3, 4])('at rename %i, each file is whole, and the next fix leaves nothing behind', (number) => {
    const project = new Project(FAMILY);
    expect(fixAndAtRename(project, number, KILL).signal).toBe('SIGKILL');
    const expected = Object.keys(FAMILY).map((file, index) => (index + 2 < number ? fixed : FAMILY)[file]);
    expect(Object.keys(FAMILY).map((file) => project.read(file))).toEqual(expected);
    expect(project.run('check').stdout).toContain('was interrupted');
    expect(project.run('fix').status).toBe(0);
    expect(project.snapshot()).toEqual(fixed);
  });

  test('half a fix is undone, even if undoing it is killed too', () => {
    const project = new Project(FAMILY);
    fixAndAtRename(project, 4, KILL);
    expect(fixAndAtRename(project, 2, KILL).signal).toBe('SIGKILL');
    expect(clearUp(project).stderr).toContain('Undid a `fix` that had been interrupted');
    expect(project.snapshot()).toEqual(FAMILY);
  });

  test('a run on other paths clears up too', () => {
    const project = new Project(FAMILY);
    fixAndAtRename(project, 4, KILL);
    project.run('fix', 'sub', '--rule', 'dead-default');
    expect(project.snapshot()).toEqual(FAMILY);
  });

  test('an edit to a file that was already fixed is kept, and the fix is finished', () => {
    const project = new Project(FAMILY);
    fixAndAtRename(project, 3, KILL);
    fs.appendFileSync(project.path('A.scala'), EDIT);
    expect(clearUp(project).stderr).toContain('Finished a `fix`');
    expect(project.snapshot()).toEqual({ ...fixed, 'A.scala': fixed['A.scala'] + EDIT });
  });

  test('an edit to a file that was not yet fixed is kept, and the fix is undone', () => {
    const project = new Project(FAMILY);
    fixAndAtRename(project, 3, KILL);
    fs.appendFileSync(project.path('B.scala'), EDIT);
    clearUp(project);
    expect(project.snapshot()).toEqual({ ...FAMILY, 'B.scala': FAMILY['B.scala'] + EDIT });
  });

  test('during --verify, the unverified fix is undone', () => {
    const project = new Project(FAMILY);
    expect(project.run('fix', '--verify', KILL).signal).toBe('SIGKILL');
    expect(project.snapshot()).toMatchObject(fixed);
    clearUp(project);
    expect(project.snapshot()).toEqual(FAMILY);
  });

  test.each([
    ['undoing', 'A.scala', ''],
    ['finishing', 'B.scala', EDIT],
  ])('%s waits for %s, which was made read-only since', (_, file, edit) => {
    const project = new Project(FAMILY);
    fixAndAtRename(project, 3, KILL);
    fs.appendFileSync(project.path('A.scala'), edit);
    fs.chmodSync(project.path(file), 0o444);
    expect(project.run('fix')).toMatchObject({ status: 2, stderr: expect.stringContaining(`${file} is read-only`) });
    expect(project.snapshot()).toMatchObject({ ...FAMILY, 'A.scala': fixed['A.scala'] + edit });
    fs.chmodSync(project.path(file), 0o644);
    expect(project.run('fix').status).toBe(0);
    expect(project.snapshot()).toEqual({ ...fixed, 'A.scala': fixed['A.scala'] + edit });
  });

  test('`git add -A` does not take the journal, and a fix that was committed since stays', () => {
    const project = new Project(FAMILY).commitAll();
    project.run('fix', '--verify', KILL);
    expect(project.commitAll().git('ls-files')).toBe('A.scala\nB.scala\nsub/C.scala\n');
    expect(clearUp(project).stderr).toContain('Finished a `fix`');
    expect(project.snapshot()).toEqual(fixed);
  });

  test('half a fix that was committed is finished, and one that was not is undone', () => {
    const [committed, other] = [new Project(FAMILY).commitAll(), new Project(FAMILY).commitAll()];
    for (const project of [committed, other]) fixAndAtRename(project, 3, KILL);
    committed.git('commit', '--quiet', '--message', 'Half', 'A.scala');
    for (const project of [committed, other]) clearUp(project);
    expect([committed.snapshot(), other.snapshot()]).toEqual([fixed, FAMILY]);
  });

  test('a committed part stays even if the rest cannot follow, and the rest is named', () => {
    const project = new Project(FAMILY).commitAll();
    fixAndAtRename(project, 3, KILL);
    project.git('commit', '--quiet', '--message', 'Half', 'A.scala');
    fs.appendFileSync(project.path('B.scala'), EDIT);
    expect(clearUp(project).stderr).toContain('B.scala has changed since, so it may lack its part');
    expect(project.snapshot()).toEqual({ ...fixed, 'B.scala': FAMILY['B.scala'] + EDIT });
  });

  test.each([
    ['{"version":2,"files":[]}\n', 'has format 2'],
    ['{"version":1,"files":[{"path":"A.scala","beforeLength":9}]}\n', 'is damaged'],
    ['', 'is damaged'],
  ])('the journal %j is left alone', (journal, message) => {
    const files = { ...FAMILY, '.scala-overloads/journal': journal };
    const project = new Project(files);
    expect(project.run('fix')).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(project.snapshot()).toEqual(files);
  });
});

test.each([
  ['the journal', 0.5],
  ['a new text', 1.2],
])('no room for %s changes no file', (_, room) => {
  // Its fixes make this file half as large again. The journal holds it as it is.
  const large = Array.from(
    { length: 200 },
    (_, n) => `object O${n}{def f(a:Set[Int]):Int=1;def f(b:Set[Long]):Int=2}\n`,
  ).join('');
  const files = { ...FAMILY, 'z/Large.scala': large };
  const blocksOf512Bytes = Math.round((large.length * room) / 512);
  const project = new Project(files);
  const { status, stderr } = project.exec('sh', [
    '-c',
    `ulimit -f ${blocksOf512Bytes}; "$0" "$1" fix`,
    process.execPath,
    BIN,
  ]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^scala-overloads: cannot write.*file too large. No file was changed\n$/);
  expect(project.snapshot()).toEqual(files);
});

test('a file that changed since it was read is not overwritten, and the others are put back', () => {
  const project = new Project(FAMILY);
  const { status, stderr } = fixAndAtRename(project, 3, 'echo "// my edit" >> sub/C.scala');
  expect({ status, stderr }).toEqual({
    status: 2,
    stderr: expect.stringContaining('sub/C.scala changed after it was'),
  });
  expect(project.snapshot()).toEqual({ ...FAMILY, 'sub/C.scala': FAMILY['sub/C.scala'] + EDIT });
});

describe('runs at the same time', () => {
  test('the second waits for the first', async () => {
    const project = new Project(FAMILY);
    const first = project.start(process.execPath, [BIN, 'fix', '--verify', 'until rm go; do sleep 0.05; done; false']);
    await first.waitFor('Running');
    const second = project.start(process.execPath, [BIN, 'fix']);
    await second.waitFor(`Waiting for another \`fix\` (process ${first.child.pid})`);
    project.write('go', '');
    expect([(await first.ended).status, (await second.ended).status]).toEqual([2, 0]);
    expect(project.snapshot()).toEqual(fixed);
  });

  test('of four, one writes', async () => {
    const project = new Project(FAMILY);
    const runs = await Promise.all([1, 2, 3, 4].map(() => project.start(process.execPath, [BIN, 'fix']).ended));
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
    expect(runs.filter(({ output }) => output.includes('Fixed'))).toHaveLength(1);
    expect(project.snapshot()).toEqual(fixed);
  });
});

describe('--verify', () => {
  test('keeps the fixes if the command passes, and its output out of the report', () => {
    const project = new Project(FAMILY);
    const { status, stdout, stderr } = project.run('fix', '--format', 'json', '--verify', 'grep Dummy B.scala');
    expect([status, JSON.parse(stdout).changedFiles]).toEqual([0, Object.keys(FAMILY)]);
    expect(stderr).toContain('DummyImplicit');
    expect(project.snapshot()).toEqual(fixed);
  });

  test.each([
    ['echo $((6 * 7)); exit 3', /^42\n.*failed with status 3: put 3 files back/m],
    ['no-such-compiler', /failed with status 127/],
  ])('puts every file back after `%s`', (command, message) => {
    const project = new Project(FAMILY);
    expect(project.run('fix', '--verify', command)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(project.snapshot()).toEqual(FAMILY);
  });

  test('--keep-on-failure keeps them', () => {
    const project = new Project(FAMILY);
    expect(project.run('fix', '--verify', 'false', '--keep-on-failure').status).toBe(2);
    expect(project.snapshot()).toEqual(fixed);
  });

  test('loses neither an edit made meanwhile nor the old text', () => {
    const project = new Project(FAMILY);
    const { stderr } = project.run('fix', '--verify', 'echo "// my edit" >> B.scala; false');
    expect(stderr).toContain('is in B.scala.orig');
    const edited = { 'B.scala': fixed['B.scala'] + EDIT, 'B.scala.orig': FAMILY['B.scala'] };
    expect(project.snapshot()).toEqual({ ...FAMILY, ...edited });
  });

  test('saves the old text under another name if a broken link has the first', () => {
    const project = new Project(FAMILY);
    fs.symlinkSync('nowhere', project.path('B.scala.orig'));
    expect(project.run('fix', '--verify', 'echo >> B.scala; false').stderr).toContain('is in B.scala.orig2');
  });

  test.each([
    ['a child', 'sh worker.sh & wait'],
    ['a child in a group of its own', 'timeout 60 sh worker.sh & wait'],
    ...(process.platform === 'linux' ? [['a child in a session of its own', 'setsid sh worker.sh & wait']] : []),
  ])('waits for %s to stop before it puts the files back', async (_, command) => {
    const worker =
      'trap "sleep 0.2; cp A.scala seen; exit" TERM; echo working; for n in $(seq 600); do sleep 0.1; done';
    const project = new Project({ ...FAMILY, 'worker.sh': worker });
    const { child, ended, waitFor } = project.start(process.execPath, [BIN, 'fix', '--verify', command]);
    await waitFor('working');
    child.kill('SIGTERM');
    expect((await ended).status).toBe(2);
    expect(project.snapshot()).toEqual({ ...FAMILY, 'worker.sh': worker, seen: fixed['A.scala'] });
  });

  test('kills a child that will not stop', async () => {
    const project = new Project(FAMILY);
    const command = `sh -c 'trap "" TERM; echo work""ing; sleep 60; touch late' & wait`;
    const { child, ended, waitFor } = project.start(process.execPath, [BIN, 'fix', '--verify', command]);
    await waitFor('working');
    child.kill('SIGINT');
    // The child holds the tool's stderr open, so this also waits for its end.
    expect((await ended).status).toBe(2);
    expect(project.snapshot()).toEqual(FAMILY);
  });

  test('puts every file back when it is interrupted', async () => {
    const project = new Project(FAMILY);
    const { child, ended, waitFor } = project.start(process.execPath, [BIN, 'fix', '--verify', 'exec sleep 60']);
    await waitFor('Running');
    child.kill('SIGINT');
    expect(await ended).toEqual({ status: 2, output: expect.stringContaining('was interrupted: put 3 files back') });
    expect(project.snapshot()).toEqual(FAMILY);
  });
});
