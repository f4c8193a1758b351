// Which files of a repository are read, reported and rewritten.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { discover } from '../../src/workspace/files/discover';
import { resolveScope } from '../../src/workspace/files/scope';
import { BIN, clash, CLEAN, NAMED_CALL, Project, SWAPPED } from './support/project';

describe.each(['a repository', 'a plain folder'])('in %s', (kind) => {
  const make = (files: Record<string, string>): Project =>
    kind === 'a repository' ? new Project(files).commitAll() : new Project(files);

  test('a call in a folder that a pattern takes back is rewritten', () => {
    const project = make({
      '.gitignore': 'modules/*\n!modules/core/\n',
      'A.scala': SWAPPED,
      'modules/core/Main.scala': NAMED_CALL,
    });
    project.run('fix', '--form', 'rename');
    expect(project.read('modules/core/Main.scala')).toContain('sub(x = 5, y = 1)');
  });

  test('all may be ignored but the sources', () => {
    const project = make({ '.gitignore': '/*\n!/src\n', 'src/main/A.scala': clash('A'), 'other/B.scala': clash('B') });
    expect(project.flagged()).toEqual(['src/main/A.scala']);
  });
});

test('a tracked file is read although a pattern matches it, and a deleted one is not missed', () => {
  const project = new Project({ 'gen/A.scala': clash('A'), 'Gone.scala': CLEAN }).commitAll();
  project.write('.gitignore', 'gen\n');
  project.write('gen/B.scala', clash('B'));
  fs.rmSync(project.path('Gone.scala'));
  expect(project.json('check')).toMatchObject({ findings: [{ file: 'gen/A.scala' }], skipped: [] });
  expect(project.flagged('gen')).toEqual(['gen/A.scala', 'gen/B.scala']);
});

test("core.excludesFile and a linked worktree's info/exclude are honoured", () => {
  const project = new Project({ 'A.scala': clash('A') }).commitAll();
  project.write('.git/info/exclude', 'Local.scala\n');
  project.git('config', 'core.excludesFile', new Project({ ignore: 'Global.scala\n' }).path('ignore'));
  const linked = new Project();
  project.git('worktree', 'add', '--quiet', linked.root);
  for (const name of ['Local', 'Global', 'New']) linked.write(`${name}.scala`, clash(name));
  expect(linked.flagged()).toEqual(['A.scala', 'New.scala']);
});

test('a call in a tracked folder that is named like build output holds a fix back', () => {
  const project = new Project({ 'A.scala': SWAPPED, 'out/Main.scala': NAMED_CALL }).commitAll();
  expect(project.run('fix', '--form', 'rename').stdout).toContain('it needs to change out/Main.scala');
  expect(project.git('status', '--porcelain')).toBe('');
});

test('without git on the PATH the patterns decide, and the report says so', () => {
  const project = new Project({ '.gitignore': 'B.scala', 'A.scala': clash('A'), 'B.scala': clash('B') }).commitAll();
  const { stdout } = project.exec(process.execPath, [BIN, 'check'], { env: { PATH: '' } });
  expect(stdout).toMatch(/Found 1 error[^]*Git did not list the files.*git cannot be run/);
});

describe('other repositories inside the project', () => {
  function nested(): Project {
    const library = new Project({ 'Lib.scala': `object Types { type Id = Long }\n${clash('Lib')}` }).commitAll();
    const user = 'object User {\n  def f(a: Types.Id): Int = 1\n  def f(b: Long): Int = 2\n}\n';
    const project = new Project({ 'A.scala': clash('A'), 'User.scala': user }).commitAll();
    project.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', library.root, 'libs/sub');
    project.commitAll().git('worktree', 'add', '--quiet', 'trees/topic');
    project.git('clone', '--quiet', '.', 'clone');
    fs.symlinkSync('clone/A.scala', project.path('Link.scala'));
    return project;
  }

  test("are not rewritten, and only a submodule's declarations count", () => {
    const project = nested();
    expect(project.json('check').findings).toMatchObject([{ file: 'A.scala' }, { file: 'User.scala', level: 'error' }]);
    project.run('fix');
    expect(project.read('A.scala')).toContain('DummyImplicit');
    const states = ['libs/sub', 'trees/topic', 'clone'].map((folder) =>
      project.git('-C', folder, 'status', '--porcelain'),
    );
    expect(states).toEqual(['', '', '']);
  });

  test('are when a path names them', () => {
    const project = nested();
    expect(project.flagged('.', 'libs/sub')).toEqual(['A.scala', 'User.scala', 'libs/sub/Lib.scala']);
    expect(project.json('fix', 'trees/topic').changedFiles).toContain('trees/topic/A.scala');
    expect(project.run('check', 'trees').stderr).toContain('topic is a repository of its own; name it as a path');
  });

  test('a plain folder of clones stands for the clones', () => {
    const folder = new Project({ 'one/A.scala': clash('A'), 'two/B.scala': clash('B') });
    for (const name of ['one', 'two']) folder.git('init', '--quiet', name);
    expect(folder.flagged()).toEqual(['one/A.scala', 'two/B.scala']);
    expect(folder.run('fix').stdout).toContain('it needs to change one/A.scala, which is in a repository of its own');
    expect(folder.json('fix', '.', 'two').changedFiles).toEqual(['two/B.scala']);
  });

  test('annotations from a plain folder start at the one clone that they are about', () => {
    const folder = new Project({ 'app/src/A.scala': clash('A'), 'tools/B.scala': CLEAN });
    for (const name of ['app', 'tools']) folder.git('init', '--quiet', name);
    expect(folder.run('check', '--format', 'github').stdout).toMatch(/^::error file=src\/A.scala,/);
  });

  test('a worktree is left alone after its repository has moved', () => {
    const project = new Project({ 'A.scala': clash('A') }).commitAll();
    project.git('worktree', 'add', '--quiet', 'topic');
    const moved = new Project();
    fs.renameSync(project.root, moved.root);
    expect(moved.json('fix').changedFiles).toEqual(['A.scala']);
  });

  test('a link into one is called that, and naming it rewrites nothing there', () => {
    const project = nested();
    expect(project.run('check').stdout).toContain('Link.scala leads into another repository');
    expect(project.json('fix', 'Link.scala').changedFiles).toEqual([]);
  });
});

test("Bazel's links get no notice, and other links do", () => {
  const project = new Project({ 'A.scala': CLEAN, 'MODULE.bazel': '' }).commitAll();
  const output = new Project({ 'Generated.scala': clash() });
  for (const name of ['bazel-bin', 'bazel-out', 'bazel-testlogs', 'bazel-shop', 'vendor'])
    fs.symlinkSync(output.root, project.path(name));
  expect(project.run('check').stdout.match(/^Not followed: \S+/gm)).toEqual(['Not followed: vendor']);
});

test('without git, generated patterns leave the files that git lists', () => {
  const folders = ['', 'a/', 'a/b/', 'a/b/a/', 'ab/', 'b/', 'b/a/', 'b/c d/', '[a]/'];
  const files = folders.flatMap((folder) => ['a.scala', 'B1.scala', '!b.sc'].map((name) => folder + name));
  const names = ['a', 'b', 'ab', 'a.scala', 'B1.scala', 'c d', 'c\\ d', '\\[a]', '\\!b.sc', '#a', 'A'];
  const wildcards = [
    '*',
    '*',
    '**',
    '**',
    '?',
    'a*',
    '*b*',
    '*.scala',
    '*.sc',
    '[ab]',
    '[!a]',
    '[^b]*',
    '[a-c]?',
    '[c-a]',
    '[',
    '?[[:digit:]].*',
    '[]a[]*',
  ];
  const pattern = fc
    .tuple(
      fc.constantFrom('', '', '!'),
      fc.constantFrom('', '', '/'),
      fc.array(fc.constantFrom(...names, ...wildcards), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/')),
      fc.constantFrom('', '', '/', '  ', '\r'),
    )
    .map((parts) => parts.join(''));
  const gitignore = fc.array(pattern, { maxLength: 6 }).map((lines) => `${lines.join('\n')}\n`);
  const project = new Project(Object.fromEntries(files.map((file) => [file, ''])));
  const store = new Project();
  store.git('init', '--quiet', '--bare');
  const sizes = new Set<number>();

  fc.assert(
    fc.property(gitignore, gitignore, gitignore, (top, inA, inB) => {
      // One file always stays, since a folder without any is an error.
      project.write('Kept.scala', '');
      project.write('.gitignore', `${top}!/Kept.scala\n`);
      project.write('a/.gitignore', inA);
      project.write('a/b/.gitignore', inB);
      const listed = project.git(`--git-dir=${store.root}`, '--work-tree=.', 'ls-files', '-oz', '--exclude-standard');
      const byGit = listed.split('\0').filter((file) => /\.sc(?:ala)?$/.test(file));
      const found = discover(resolveScope(['.'], project.root)).files.map((file) =>
        path.relative(project.root, file.path),
      );
      sizes.add(byGit.length);
      expect(found).toEqual(byGit);
    }),
    { seed: 11, endOnFailure: true, numRuns: 150 },
  );
  expect(sizes.size).toBeGreaterThan(15);
});
