import fs from 'node:fs';
import { BIN, clash, CLEAN, Project } from './support/project';

describe('a baseline', () => {
  const BASELINE = 'scala-overloads-baseline.json';
  const symbols = (project) => JSON.parse(project.read(BASELINE)).findings.map(({ symbol }) => symbol);
  function adopted() {
    const project = new Project({ 'a/A.scala': clash('A'), 'b/B.scala': clash('B') });
    expect(project.run('check', '--update-baseline').status).toBe(0);
    return project;
  }

  test('accepts old findings wherever their lines move, and no new ones', () => {
    const project = adopted();
    const entry = { file: 'a/A.scala', symbol: 'A.add', rule: 'erasure-clash', fingerprint: expect.any(String) };
    expect(JSON.parse(project.read(BASELINE))).toEqual({ version: 1, findings: [entry, expect.anything()] });
    project.write('a/A.scala', `${CLEAN}\n${clash('A')}`);
    expect(project.runIn('a', 'check')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Left out: 1 finding that ../scala-overloads-baseline.json accepts.'),
    });
    project.write('a/A.scala', clash('New') + clash('A'));
    expect(project.json('check').findings).toMatchObject([{ symbol: 'New.add' }]);
    expect(project.json('check', '--no-baseline').findings).toHaveLength(3);
  });

  test('is written outside the project only if --baseline names it', () => {
    const outside = new Project({ 'old.json': '{ "version": 1, "findings": [] }' });
    const before = outside.snapshot();
    const configured = (baseline: string): Project =>
      new Project({ 'A.scala': clash('A'), 'scala-overloads.json': JSON.stringify({ baseline }) });
    const projects = [configured(outside.path('new.json')), configured('ci/new.json'), configured(BASELINE)];
    fs.symlinkSync(outside.root, projects[1].path('ci'));
    fs.symlinkSync(outside.path('old.json'), projects[2].path(BASELINE));
    for (const project of projects) {
      const refusal = { status: 2, stderr: expect.stringContaining('outside the project') };
      expect(project.run('check', '--update-baseline')).toMatchObject(refusal);
    }
    expect(outside.snapshot()).toEqual(before);
    expect(projects[0].run('check', '--update-baseline', '--baseline', outside.path('new.json')).status).toBe(0);
    expect(outside.read('new.json')).toContain('A.add');
  });

  test('is written into a folder that does not exist yet', () => {
    const project = new Project({ 'A.scala': clash('A') });
    expect(project.run('check', '--update-baseline', '--baseline', 'ci/lint/accepted.json').status).toBe(0);
    expect(project.run('check', '--baseline', 'ci/lint/accepted.json').status).toBe(0);
  });

  test('does not hold back a conversion, and says so', () => {
    const { stdout } = adopted().run('fix', '--method', 'A.add', '--form', 'magnet');
    expect(stdout).toMatch(/Fixed 1[^]*`--method` converts overloads all the same/);
  });

  test('tells of entries that are gone, and an update of some paths keeps the others', () => {
    const project = adopted();
    expect(project.run('fix', 'a', '--no-baseline').stdout).toContain('Fixed 1');
    expect(project.run('check', 'b').stdout).not.toContain('No longer there');
    expect(project.run('check').stdout).toContain('No longer there: 1 finding');
    project.run('check', 'a', '--update-baseline');
    expect(symbols(project)).toEqual(['B.add']);
    fs.rmSync(project.path('b'), { recursive: true });
    project.run('check', '--update-baseline');
    expect(symbols(project)).toEqual([]);
  });

  test('may lie where the configuration says', () => {
    const project = new Project({ 'A.scala': clash(), 'scala-overloads.json': '{ "baseline": "known.json" }' });
    expect(project.run('check')).toMatchObject({ status: 2, stderr: expect.stringContaining('known.json: no such') });
    project.run('check', '--update-baseline');
    expect(project.run('check').status).toBe(0);
  });

  test.each([
    ['{ "version": 2, "findings": [] }', 'it has format 2'],
    ['{ "name": "another tool" }', 'it is no baseline'],
  ])('%s is neither used nor overwritten', (text, message) => {
    const project = new Project({ 'A.scala': clash(), [BASELINE]: text });
    const stderr = expect.stringContaining(message);
    expect(project.run('check', '--update-baseline')).toMatchObject({ status: 2, stderr });
    expect(project.read(BASELINE)).toBe(text);
  });
});

describe('--since', () => {
  test('reports committed, edited and new files, but not what the other branch has changed', () => {
    const files = { 'Old.scala': clash('Old'), 'Bad.scala': '/* open', 'Édited.scala': CLEAN };
    const project = new Project(files).commitAll();
    project.git('branch', 'topic');
    project.write('Old.scala', `${clash('Old')}// changed on main\n`);
    project.commitAll().git('checkout', '--quiet', 'topic');
    expect(project.run('check', '--since', 'main')).toMatchObject({ status: 0, stderr: '' });

    project.write('Committed.scala', clash('Committed'));
    project.commitAll();
    project.write('Édited.scala', clash('Edited'));
    project.write('sub/New.scala', clash('New'));
    expect(project.flagged('--since', 'main')).toEqual(['Committed.scala', 'sub/New.scala', 'Édited.scala']);
    expect(project.runIn('sub', 'check', '--since', 'main').status).toBe(1);
    expect(project.json('fix', '--since', 'HEAD').changedFiles).toEqual(['sub/New.scala', 'Édited.scala']);
  });

  test('reports an override that a changed parent has made wrong', () => {
    const project = new Project({
      'Parent.scala': 'trait Parent { def move(x: Int, y: Int): Int }',
      'Child.scala': 'class Child extends Parent { def move(x: Int, y: Int): Int = x - y }',
    }).commitAll();
    project.write('Parent.scala', 'trait Parent { def move(y: Int, x: Int): Int }');
    const { findings } = project.json('check', '--since', 'HEAD');
    expect(findings).toMatchObject([{ rule: 'reordered-override', file: 'Child.scala' }]);
  });

  const USER = 'object User {\n  def f(a: Types.Id): Int = 1\n  def f(b: Long): Int = 2\n}\n';
  test.each([
    [
      'an alias',
      { 'Types.scala': 'object Types { type Id = Int }', 'User.scala': USER },
      { 'Types.scala': 'object Types { type Id = Long }' },
    ],
    [
      'a parent',
      {
        'Base.scala': 'trait Base { def f(a: List[Int]): Int = 1 }',
        'Middle.scala': 'trait Middle',
        'User.scala': 'class User extends Middle { def f(b: List[Long]): Int = 2 }',
      },
      { 'Middle.scala': 'trait Middle extends Base' },
    ],
    [
      'a build',
      {
        'build.sbt': 'scalaVersion := "3.3.8"',
        'User.scala': clash().replace('def add(codes', '@scala.annotation.targetName("other") def add(codes'),
      },
      { 'build.sbt': 'scalaVersion := "2.13.18"' },
    ],
  ])('reports what a change to %s causes in an unchanged file, and nothing older', (_, files, changes) => {
    const project = new Project({ ...files, 'Old.scala': clash('Old') }).commitAll();
    expect(project.flagged()).toEqual(['Old.scala']);
    for (const [file, text] of Object.entries(changes)) project.write(file, text as string);
    expect(project.flagged('--since', 'HEAD')).toEqual(['User.scala']);
  });

  test('reports what a change in a submodule causes', () => {
    const library = new Project({ 'Types.scala': 'object Types { type Id = Int }' }).commitAll();
    const project = new Project({ 'User.scala': USER, 'Old.scala': clash('Old') }).commitAll();
    project.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', library.root, 'lib');
    project.commitAll().write('lib/Types.scala', 'object Types { type Id = Long }');
    expect(project.flagged('--since', 'HEAD')).toEqual(['User.scala']);
  });

  test('reports the same inside a hook of a linked worktree', () => {
    const project = new Project({ 'app/Old.scala': clash('Old') }).commitAll();
    const linked = new Project();
    project.git('worktree', 'add', '--quiet', linked.root);
    const hook = `#!/bin/sh\n"${process.execPath}" "${BIN}" check --since HEAD --format json app > report.json\n`;
    fs.writeFileSync(project.path('.git/hooks/pre-commit'), hook, { mode: 0o755 });
    linked.write('app/New.scala', clash('New'));
    expect(() => linked.commitAll()).toThrow('git commit');
    expect(JSON.parse(linked.read('report.json')).findings).toMatchObject([{ file: 'app/New.scala' }]);
  });

  test('blames a shallow clone only in one', () => {
    const project = new Project({ 'A.scala': CLEAN }).commitAll();
    project.write('B.scala', '');
    const clone = new Project();
    clone.git('clone', '--quiet', '--depth=1', `file://${project.commitAll().root}`, '.');
    expect(project.run('check', '--since', 'mian').stderr).toBe(
      'scala-overloads: --since: git knows no commit "mian"\n',
    );
    expect(clone.run('check', '--since', 'HEAD~').stderr).toContain('This is a shallow clone');
    expect(clone.run('check', '--since', 'origin/main...HEAD').stderr).toMatch(/takes one commit.*is a range\n$/);
  });

  test('is status 2 without a repository, or with a ref that git does not know', () => {
    const project = new Project({ 'A.scala': CLEAN });
    const failure = (text) => ({ status: 2, stderr: expect.stringContaining(text) });
    expect(project.run('check', '--since', 'main')).toMatchObject(failure('needs a git repository'));
    expect(project.commitAll().run('check', '--since', 'mian')).toMatchObject(failure('no commit "mian"'));
    expect(project.run('check', '--since=--all')).toMatchObject(failure('no commit "--all"'));
  });
});
