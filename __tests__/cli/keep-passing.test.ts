import path from 'node:path';
import { COMPILERS, resolveClasspaths } from '../../scripts/compilers/classpath';
import { describeWithCompilers } from '../support/compilers';
import { AT_RENAME, BIN, clash, CLEAN, Project } from './support/project';

const BUILD = `"${process.execPath}" "${path.join(__dirname, 'support', 'picky-build.js')}"`;
const CONVERT = ['--method', '*', '--form', 'magnet'];
const NAMES = ['Ask', 'Buy', 'Cut', 'Dig', 'Eat', 'Fly', 'Get', 'Hop'];

const overloads = (owner: string, name: string) =>
  `object ${owner} {\n  def ${name}(text: String): Int = 1\n  def ${name}(code: Int): Int = 2\n}\n`;
/** Eight groups in one file, whose magnets are `AskMagnet` and so on. */
const GROUPS = { 'my src/All groups.scala': NAMES.map((name) => overloads(`${name}s`, name.toLowerCase())).join('') };

function projectWith(files: Record<string, string>, rules: object[] = []) {
  return new Project({ ...files, 'rules.json': JSON.stringify(rules), runs: '' });
}

const keepPassing = (command: string, ...args: string[]) => ['fix', '--verify', command, '--keep-passing', ...args];
const sourcesOf = (project: Project) =>
  Object.fromEntries(Object.entries(project.snapshot()).filter(([file]) => !['runs', 'rules.json'].includes(file)));

function fix(files: Record<string, string>, rules: object[], args = CONVERT) {
  const project = projectWith(files, rules);
  const { status, stdout, stderr } = project.run(...keepPassing(BUILD, '--format', 'json', ...args));
  const report = stdout === '' ? undefined : JSON.parse(stdout);
  const runs = project.read('runs').length / 2;
  const takenBack = report?.takenBack.map(({ symbol }) => symbol);
  return { project, status, stderr, report, runs, takenBack, passes: project.exec('sh', ['-c', BUILD]).status === 0 };
}

test.each([
  [['fix', '--keep-passing'], '--keep-passing needs --verify'],
  [keepPassing('true', '--keep-on-failure'), '--keep-passing cannot go with --keep-on-failure'],
])('%j is a mistake', (args, message) => {
  const project = new Project({ 'A.scala': clash() });
  expect(project.run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(project.snapshot()).toEqual({ 'A.scala': clash() });
});

test('a command that passes runs once, and one with nothing to verify does not run', () => {
  expect(fix(GROUPS, [])).toMatchObject({ status: 0, runs: 1, takenBack: [], report: { fixed: { length: 8 } } });
  expect(fix({ 'A.scala': CLEAN }, [], [])).toMatchObject({ status: 0, runs: 0, takenBack: [] });
});

describe('by the output', () => {
  const badTrait = (name: string, phase = 0) => {
    return { when: [`${name}Magnet`], at: `trait ${name}Magnet`, says: `no good, this ${name}`, phase };
  };

  test('errors in new text cost one more run, and leave what a run without those fixes writes', () => {
    const outcome = fix(GROUPS, [badTrait('Cut'), badTrait('Get')]);
    expect(outcome).toMatchObject({ status: 0, runs: 2, passes: true, takenBack: ['Cuts.cut', 'Gets.get'] });
    expect(outcome.report.findings.map(({ declines }) => declines)).toEqual(
      ['Cut', 'Get'].map((name) => [
        {
          form: 'magnet',
          reason: expect.stringMatching(`failed with it: my src/All groups.scala:\\d+: no good, this ${name}`),
        },
      ]),
    );
    const direct = new Project(GROUPS);
    const others = ['ask', 'buy', 'dig', 'eat', 'fly', 'hop'];
    direct.run('fix', '--form', 'magnet', ...others.flatMap((name) => ['--method', name]));
    expect(sourcesOf(outcome.project)).toEqual(direct.snapshot());
  });

  test('the text report has the decline, and stderr the progress', () => {
    const { stdout, stderr } = projectWith(GROUPS, [badTrait('Cut')]).run(...keepPassing(BUILD, ...CONVERT));
    expect(stdout).toMatch(/no fix: magnet: the --verify command failed with it: .*no good, this Cut/);
    expect(stdout).toMatch(/Fixed 7 findings.*\nTook back 1 fix: magnet for Cuts.cut.\n.* passes, after 2 runs/);
    expect(stderr).toMatch(/8 fixes \(run 1\)\n.*no good.*\nTaking back magnet for Cuts.cut.\n.*7 fixes \(run 2\)/);
  });

  test('each phase of the compiler costs one run', () => {
    const outcome = fix(GROUPS, [badTrait('Hop'), badTrait('Ask', 1), badTrait('Dig', 1)]);
    expect(outcome).toMatchObject({ runs: 3, passes: true, takenBack: ['Hops.hop', 'Asks.ask', 'Digs.dig'] });
  });

  test('a call that no fix edited is tied by its name, and its owner tells namesakes apart', () => {
    const files = {
      'A.scala': overloads('Left', 'put') + overloads('Right', 'put'),
      'Use.scala': 'object Use {\n  val n = Right.put(1)\n}\n',
    };
    const rule = { unless: ['object Right {\n  def put(text'], at: 'put(1)', says: 'type mismatch' };
    expect(fix(files, [rule])).toMatchObject({ runs: 2, passes: true, takenBack: ['Right.put'] });
  });

  test('a class and its companion are blamed apart', () => {
    const files = { 'A.scala': overloads('Box', 'put').replace('object', 'class') + overloads('Box', 'put') };
    const { report, project } = fix(files, [{ unless: ['object Box {\n  def put(text'] }]);
    expect([report.fixed.length, report.takenBack.length]).toEqual([1, 1]);
    expect(project.read('A.scala')).toMatch(/class Box [^]*putText[^]*object Box \{\n {2}def put\(text/);
  });

  test('a fix that was blamed wrongly comes back', () => {
    const files = { ...GROUPS, 'Use.scala': 'object Use {\n  val n = Asks.ask(1)\n}\n' };
    const outcome = fix(files, [{ when: ['FlyMagnet'], at: 'ask(1)', says: 'type mismatch' }]);
    expect(outcome).toMatchObject({ status: 0, passes: true, takenBack: ['Flys.fly'] });
    expect(outcome.stderr).toContain('The error stays without magnet for Asks.ask');
  });

  test('a fix of a later pass is found in the text of all passes, and outlives an earlier one', () => {
    // Both magnets go into a companion that is not there yet, so one waits for the other.
    const files = { 'A.scala': `class Shop {\n${overloads('', 'ask').slice(10, -2)}${overloads('', 'buy').slice(10)}` };
    for (const [bad, good] of [
      ['Ask', 'Buy'],
      ['Buy', 'Ask'],
    ]) {
      const outcome = fix(files, [badTrait(bad)]);
      expect(outcome).toMatchObject({ runs: 2, passes: true, takenBack: [`Shop.${bad.toLowerCase()}`] });
      expect(outcome.project.read('A.scala')).toContain(`trait ${good}Magnet`);
    }
  });
});

describe('by halving', () => {
  test.each(['Ask', 'Eat', 'Hop'])('finds %s among eight in at most six runs', (name) => {
    const outcome = fix(GROUPS, [{ when: [`${name}Magnet`], says: '1 test failed' }]);
    expect(outcome).toMatchObject({ status: 0, passes: true, report: { fixed: { length: 7 } } });
    expect(outcome.report.takenBack).toMatchObject([{ reason: 'the --verify command failed with it: 1 test failed' }]);
    expect(outcome.runs).toBeLessThanOrEqual(6);
  });

  test('starts with a method that is called above the error', () => {
    const files = { ...GROUPS, 'Use.scala': 'object Use {\n  val n = Cuts.cut(1)\n  val m = n + 1\n}\n' };
    const outcome = fix(files, [{ when: ['CutMagnet'], at: 'n + 1', says: 'type mismatch' }]);
    expect(outcome).toMatchObject({ runs: 3, passes: true, takenBack: ['Cuts.cut'] });
  });

  test('of two fixes that fail only together, one stays', () => {
    const outcome = fix(GROUPS, [{ when: ['BuyMagnet', 'GetMagnet'] }]);
    expect(outcome).toMatchObject({ status: 0, passes: true, takenBack: ['Gets.get'] });
  });

  test('all can be taken back', () => {
    const outcome = fix(GROUPS, [{ when: ['Magnet'] }]);
    expect(outcome).toMatchObject({ status: 0, takenBack: { length: 8 }, report: { changedFiles: [] } });
    expect(sourcesOf(outcome.project)).toEqual(GROUPS);
  });
});

describe('if the command fails without any fix too', () => {
  const files = { ...GROUPS, 'Store.scala': clash() };
  const CLASH = { when: ['def add(codes: List[Int]): Int'], at: 'add(codes', says: 'double definition', phase: 1 };

  test('halving starts from the fixes of errors, even with a silent command', () => {
    const outcome = fix(files, [{ when: CLASH.when }, { when: ['DigMagnet'] }]);
    expect(outcome).toMatchObject({ status: 0, passes: true, takenBack: ['Digs.dig'] });
    expect(outcome.stderr).toContain('fails without any fix too');
  });

  const noDummy = { when: ['DummyImplicit'], at: 'DummyImplicit', says: 'not here' };
  test('`auto` tries its next form, and notes the first', () => {
    const outcome = fix({ 'Store.scala': clash() }, [CLASH, noDummy], ['--scala', '2.13']);
    expect(outcome).toMatchObject({ status: 0, runs: 2, passes: true });
    const note = expect.stringMatching(/^dummy-implicit was taken back.*not here/);
    expect(outcome.report.fixed).toMatchObject([{ form: 'magnet', notes: expect.arrayContaining([note]) }]);
  });

  test('a named form leaves its clash, and the other fixes stay with status 2', () => {
    const outcome = fix(files, [CLASH, { when: ['AddMagnet'], at: 'trait AddMagnet', says: 'no good' }]);
    expect(outcome).toMatchObject({ status: 2, takenBack: ['Store.add'], report: { fixed: { length: 8 } } });
    expect(outcome.stderr).toMatch(/still fails.*double definition\n.*not verified/);
    expect(outcome.project.read('Store.scala')).toBe(clash());
  });

  test('an old error costs no fix, even in its method, and a new one does', () => {
    const old = { at: 'ask(1)', says: 'not found: value x' };
    const added = { when: ['EatMagnet'], at: 'object Use', says: 'something else' };
    const outcome = fix({ ...GROUPS, 'Use.scala': 'object Use {\n  val n = Asks.ask(1)\n}\n' }, [old, added]);
    expect(outcome).toMatchObject({ status: 2, takenBack: ['Eats.eat'], report: { fixed: { length: 7 } } });
  });

  test.each(['false', 'no-such-compiler'])('`%s` names no error, so every file is put back', (command) => {
    const project = new Project(files);
    const { status, stdout, stderr } = project.run(...keepPassing(command, ...CONVERT));
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/fails without any fix too[^]*--keep-on-failure/);
    expect(project.snapshot()).toEqual(files);
  });
});

test('with --interactive, a fix that was accepted is taken back, and no other form is tried', async () => {
  const project = projectWith({ 'A.scala': clash('A'), 'B.scala': clash('B') }, [{ unless: [clash('A')] }]);
  const { child, ended, waitFor } = project.startInTerminal(keepPassing(BUILD, '--interactive', '--scala', '2.13'));
  for (const question of ['(1/2)', '(2/2)']) {
    await waitFor(question);
    child.stdin.write('y');
  }
  expect((await ended).output).toContain('Took back 1 fix: dummy-implicit for A.add.');
  expect(sourcesOf(project)).toEqual({ 'A.scala': clash('A'), 'B.scala': expect.stringContaining('DummyImplicit') });
});

describe('the files are safe', () => {
  const files = { 'A.scala': overloads('Asks', 'ask'), 'B.scala': overloads('Buys', 'buy') };
  const rules = [{ when: ['AskMagnet'] }];
  const onThirdRun = (action: string) => `if [ $(wc -l < runs) -eq 2 ]; then ${action}; fi; ${BUILD}`;
  const clearUp = (project: Project) => project.run('fix', '--rule', 'dead-default');

  test('after a kill at any rename', () => {
    let number = 1;
    for (; ; number++) {
      const project = projectWith(files, rules);
      const env = { AT_RENAME: String(number), AT_RENAME_RUN: 'kill -9 $PPID' };
      const args = ['--require', AT_RENAME, BIN, ...keepPassing(BUILD, ...CONVERT)];
      if (project.exec(process.execPath, args, { env }).signal === null) break;
      clearUp(project);
      expect(sourcesOf(project)).toEqual(files);
    }
    expect(number).toBeGreaterThan(8);
  });

  test('after a kill during a later run', () => {
    const project = projectWith(files, rules);
    expect(project.run(...keepPassing(onThirdRun('kill -9 $PPID; exit'), ...CONVERT)).signal).toBe('SIGKILL');
    expect(clearUp(project).stderr).toContain('Undid a `fix`');
    expect(sourcesOf(project)).toEqual(files);
  });

  test.each([
    ['kill -INT $PPID; sleep 60', 'was interrupted: put 1 file back'],
    ['kill -9 $$', 'was stopped by SIGKILL: put 1 file back'],
  ])('after `%s`, which blames no fix', (action, message) => {
    const project = projectWith(files, rules);
    const outcome = project.run(...keepPassing(onThirdRun(action), ...CONVERT));
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(sourcesOf(project)).toEqual(files);
  });

  test('after an edit during a run', () => {
    const project = new Project(files);
    const { status, stderr } = project.run(...keepPassing('echo "// mine" >> B.scala; false', ...CONVERT));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/no other fixes can be tried[^]*B.scala.orig/)]);
    const edited = { 'B.scala': expect.stringContaining('// mine'), 'B.scala.orig': files['B.scala'] };
    expect(project.snapshot()).toEqual({ ...files, ...edited });
  });
});

describeWithCompilers('with a real compiler', () => {
  test.each(['2.13', '3'] as const)('Scala %s rejects a call that the tool cannot see', async (version) => {
    const { compiler, library } = await resolveClasspaths(version);
    const project = new Project({
      ...GROUPS,
      'Store.scala': clash(),
      '.gitignore': 'generated\n',
      'generated/Use.scala': 'object Use {\n  val n: Int = Digs.dig(code = 1) + Eats.eat(2)\n}\n',
    });
    const java = `java -XX:TieredStopAtLevel=1 -cp "${compiler}" ${COMPILERS[version].mainClass}`;
    project.write('build', `mkdir -p out; ${java} -classpath "${library}" -d out *.scala */*.scala`);
    const args = keepPassing('sh build', ...CONVERT, '--scala', version, '--format', 'json');
    const { status, output } = await project.start('sh', ['-c', '"$@" > report', 'sh', process.execPath, BIN, ...args])
      .ended;
    expect([status, output]).toEqual([0, expect.stringContaining('`sh build` passes, after 2 runs')]);
    expect(JSON.parse(project.read('report'))).toMatchObject({
      fixed: { length: 8 },
      takenBack: [{ symbol: 'Digs.dig', reason: expect.stringMatching(/Use.scala:2: .*code/) }],
    });
  });
});
