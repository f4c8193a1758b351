import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CLEAN, DEAD_DEFAULT, Project, clash } from '../cli/support/project';
import { Editor, PLAIN, PULLING, SBT } from './support/editor';

const ALIAS = 'object Ids {\n  type Id = String\n}\n';
const USER = `object Users {
  def find(id: Ids.Id): Int = 1
  def find(ids: List[Int]): Int = 2
}
`;
const ALIASED = { ...SBT, 'Ids.scala': ALIAS, 'Users.scala': USER };
const CLASHING_ALIAS = ALIAS.replace('String', 'List[String]');
/** A clash on Scala 2.13 and 3, where `Seq` is the immutable one. */
const BY_VERSION = `object Sums {
  def sum(all: Seq[Int]): Int = 1
  def sum(all: scala.collection.immutable.Seq[Long]): Int = 2
}
`;

test('a finding has its rule, its place, the other overload and the page of its rule', async () => {
  const project = new Project({ ...SBT, 'my store/Störe #1.scala': clash() });
  const editor = await Editor.start(project);
  await editor.open('my store/Störe #1.scala');
  const [{ line, column, endColumn, message, advice }] = project.json('check').findings;
  const [diagnostic, ...others] = await editor.diagnostics('my store/Störe #1.scala');
  expect(others).toEqual([]);
  expect(diagnostic).toMatchObject({
    source: 'scala-overloads',
    code: 'erasure-clash',
    severity: 1,
    range: { start: { line: line - 1, character: column - 1 }, end: { character: endColumn - 1 } },
    relatedInformation: [{ location: { uri: editor.uri('my store/Störe #1.scala'), range: { start: { line: 1 } } } }],
  });
  expect(diagnostic.message).toContain(message);
  expect(diagnostic.message).toContain(advice);
  expect(fs.readFileSync(fileURLToPath(diagnostic.codeDescription?.href ?? ''), 'utf8')).toContain('# erasure-clash');
});

test('a client without links and related places is told both in the message', async () => {
  const editor = await Editor.start(new Project({ ...SBT, 'Store.scala': clash() }), { capabilities: PLAIN });
  await editor.open('Store.scala');
  const [{ message }] = await editor.diagnostics('Store.scala');
  expect(message).toMatch(/Store\.scala:2: [^]*scala-overloads explain erasure-clash/);
});

test('the unsaved text counts, also for other open files, until it is closed', async () => {
  const editor = await Editor.start(new Project(ALIASED));
  await editor.open('Users.scala');
  await editor.open('Ids.scala');
  expect(await editor.codes('Users.scala')).toEqual([]);
  await editor.type('Ids.scala', 'String', 'List[String]');
  await editor.comesToShow('Users.scala', 'erasure-clash');
  await editor.close('Ids.scala');
  await editor.comesToShow('Users.scala');
});

test('closing a file clears its diagnostics', async () => {
  const editor = await Editor.start(new Project({ ...SBT, 'Store.scala': clash() }));
  await editor.open('Store.scala');
  await editor.comesToShow('Store.scala', 'erasure-clash');
  await editor.close('Store.scala');
  await editor.comesToShow('Store.scala');
});

test('a client that pulls gets nothing pushed, and is told when another file has changed its answer', async () => {
  const editor = await Editor.start(new Project(ALIASED), { capabilities: PULLING });
  expect(editor.initialized.capabilities.diagnosticProvider).toMatchObject({ interFileDependencies: true });
  await editor.open('Users.scala');
  await editor.open('Ids.scala');
  expect(await editor.pull('Users.scala')).toEqual([]);
  await editor.type('Ids.scala', 'String', 'List[String]');
  await editor.until(() => editor.sent('workspace/diagnostic/refresh').length > 0);
  expect(await editor.pull('Users.scala')).toMatchObject([{ code: 'erasure-clash' }]);
  expect(editor.sent('textDocument/publishDiagnostics')).toEqual([]);
});

test('each file has the findings of `check`, under one configuration, baseline and set of suppressions', async () => {
  const overloads = '  def add(names: List[String]): Int = 1\n  def add(codes: List[Int]): Int = 2\n';
  const project = new Project({
    ...SBT,
    '.gitignore': 'ignored/\n',
    'scala-overloads.json': JSON.stringify({ exclude: ['generated'], rules: { 'dead-default': 'error' } }),
    'Accepted.scala': clash('Accepted'),
  });
  project.run('check', '--update-baseline');
  const sources = {
    'Pages.scala': DEAD_DEFAULT,
    'Parent.scala': `trait Parent {\n${overloads}}\n`,
    'Heir.scala': `class Heir extends Parent {\n${overloads.replaceAll('def', 'override def')}}\n`,
    'Halves.scala': 'trait Names { def put(all: List[String]) = 1 }\ntrait Codes { def put(all: List[Int]) = 2 }\n',
    'One.scala': 'class One extends Names with Codes\n',
    'Two.scala': 'class Two extends Names with Codes\n',
    'Quiet.scala': `// scala-overloads: ignore erasure-clash\n${clash('Quiet')}`,
    'Stale.scala': `// scala-overloads: ignore erasure-clash\n${CLEAN}`,
    'generated/Made.scala': clash('Made'),
    'ignored/Left.scala': clash('Left'),
    'target/Built.scala': clash('Built'),
  };
  for (const [file, text] of Object.entries(sources)) project.write(file, text);
  const { findings } = project.json('check');
  expect(findings.map(({ file }) => file)).toEqual(['One.scala', 'Pages.scala', 'Parent.scala', 'Stale.scala']);
  const editor = await Editor.start(project);
  for (const file of ['Accepted.scala', ...Object.keys(sources)]) {
    await editor.open(file);
    const expected = findings
      .filter((finding) => finding.file === file)
      .map(({ rule, level, line, message, notes }) => ({
        code: rule,
        severity: level === 'error' ? 1 : 2,
        range: { start: { line: line - 1 } },
        message: expect.stringContaining([message, ...notes].join('\nnote: ')),
      }));
    expect({ [file]: await editor.diagnostics(file) }).toMatchObject({ [file]: expected });
    await editor.close(file);
  }
});

describe('changes on the disk', () => {
  test('of a source, and sources that come and go', async () => {
    const editor = await Editor.start(new Project(ALIASED));
    await editor.open('Users.scala');
    await editor.comesToShow('Users.scala');
    expect(editor.sent('client/registerCapability')).toMatchObject([
      { registrations: [{ method: 'workspace/didChangeWatchedFiles' }] },
    ]);
    await editor.changeOnDisk('Ids.scala', CLASHING_ALIAS);
    await editor.comesToShow('Users.scala', 'erasure-clash');
    await editor.changeOnDisk('Ids.scala', undefined);
    await editor.comesToShow('Users.scala');
    await editor.changeOnDisk('new/folder/Ids.scala', CLASHING_ALIAS);
    await editor.comesToShow('Users.scala', 'erasure-clash');
  });

  test('of the build, the configuration and the baseline', async () => {
    const editor = await Editor.start(new Project({ 'build.sbt': 'scalaVersion := "2.12.20"', 'S.scala': BY_VERSION }));
    await editor.open('S.scala');
    await editor.comesToShow('S.scala');
    await editor.changeOnDisk('build.sbt', 'scalaVersion := "2.13.16"');
    await editor.comesToShow('S.scala', 'erasure-clash');
    await editor.changeOnDisk('scala-overloads.json', '{ "rules": { "erasure-clash": "off" } }');
    await editor.comesToShow('S.scala');
    await editor.changeOnDisk('scala-overloads.json', '{}');
    await editor.comesToShow('S.scala', 'erasure-clash');
    editor.project.run('check', '--update-baseline');
    await editor.notify('workspace/didChangeWatchedFiles', { changes: [] });
    await editor.comesToShow('S.scala');
  });

  test('of what a build has left', async () => {
    const project = new Project({ '.git/HEAD': '', '.bloop/bloop.settings.json': '{}', 'src/S.scala': BY_VERSION });
    const editor = await Editor.start(project);
    await editor.open('src/S.scala');
    expect(await editor.diagnostics('src/S.scala')).toMatchObject([{ severity: 2 }]);
    const module = { name: 'app', sources: [project.path('src')], classpath: [], scala: { version: '2.12.20' } };
    await editor.changeOnDisk('.bloop/app.json', JSON.stringify({ project: module }));
    expect(project.json('check').findings).toEqual([]);
    await editor.comesToShow('src/S.scala');
  });

  test('of what git ignores', async () => {
    const project = new Project({ ...SBT, '.gitignore': '' }).commitAll();
    project.write('Store.scala', clash());
    const editor = await Editor.start(project);
    await editor.open('Store.scala');
    await editor.comesToShow('Store.scala', 'erasure-clash');
    await editor.changeOnDisk('.gitignore', 'Store.scala\n');
    await editor.comesToShow('Store.scala');
  });

  test('are noticed without a watcher', async () => {
    const editor = await Editor.start(new Project(ALIASED), { capabilities: PLAIN });
    await editor.open('Users.scala');
    await editor.comesToShow('Users.scala');
    editor.project.write('Ids.scala', CLASHING_ALIAS);
    await editor.comesToShow('Users.scala', 'erasure-clash');
    editor.project.write('scala-overloads.json', '{ "exclude": "Users.scala" }');
    await editor.comesToShow('Users.scala');
    expect(editor.sent('client/registerCapability')).toEqual([]);
  });
});

test('a broken configuration is named once, and stops the checks until it is mended', async () => {
  const files = { ...SBT, 'scala-overloads.json': '{ "rulez": {} }', 'A.scala': clash('A'), 'B.scala': clash('B') };
  const editor = await Editor.start(new Project(files));
  await editor.open('A.scala');
  await editor.open('B.scala');
  expect([await editor.codes('A.scala'), await editor.codes('B.scala')]).toEqual([[], []]);
  expect(editor.sent('window/showMessage')).toEqual([
    { type: 1, message: expect.stringMatching(/scala-overloads\.json: .*rulez/) },
  ]);
  await editor.changeOnDisk('scala-overloads.json', '{}');
  await editor.comesToShow('A.scala', 'erasure-clash');
});

test('an unsaved directive sets the version', async () => {
  const editor = await Editor.start(new Project({ ...SBT, 'S.scala': BY_VERSION }));
  await editor.open('S.scala');
  expect(await editor.codes('S.scala')).toEqual(['erasure-clash']);
  await editor.type('S.scala', 'object', '//> using scala 2.12\nobject');
  expect(await editor.codes('S.scala')).toEqual([]);
});

test('a file that is not saved yet is part of its project', async () => {
  const editor = await Editor.start(new Project({ ...SBT, 'Ids.scala': CLASHING_ALIAS }));
  await editor.open('Ids.scala');
  await editor.diagnostics('Ids.scala');
  await editor.open('new/Users.scala', USER);
  expect(await editor.codes('new/Users.scala')).toEqual(['erasure-clash']);
});

test('so is the first file of a project', async () => {
  const editor = await Editor.start(new Project(SBT));
  await editor.open('S.scala', BY_VERSION);
  expect(await editor.diagnostics('S.scala')).toMatchObject([{ severity: 1 }]);
});

test('each workspace folder has its own settings, and one that is added joins its files', async () => {
  const project = new Project({
    'old/build.sbt': 'scalaVersion := "2.12.20"',
    'old/S.scala': BY_VERSION,
    'new/build.sbt': SBT['build.sbt'],
    'new/S.scala': BY_VERSION,
    'plain/Ids.scala': CLASHING_ALIAS,
    'plain/Users.scala': USER,
  });
  const editor = await Editor.start(project, { folders: ['old', 'new'] });
  const files = ['old/S.scala', 'new/S.scala', 'plain/Users.scala'];
  for (const file of files) await editor.open(file);
  expect(await Promise.all(files.map((file) => editor.codes(file)))).toEqual([[], ['erasure-clash'], []]);
  const event = { added: [{ name: 'plain', uri: editor.uri('plain') }], removed: [] };
  await editor.notify('workspace/didChangeWorkspaceFolders', { event });
  await editor.comesToShow('plain/Users.scala', 'erasure-clash');
});

test.each(['Lone.scala', 'untitled:Untitled-1'])('%s, which is in no project, is checked and fixed', async (file) => {
  const editor = await Editor.start(new Project({ 'Lone.scala': CLEAN }), { folders: [] });
  await editor.open(file, clash());
  expect(await editor.codes(file)).toEqual(['erasure-clash']);
  const result = await editor.resultOf(await editor.action(file, 'def add(codes', /^dummy-implicit/));
  expect(result[file]).toContain('DummyImplicit');
});

test('a build file and an old revision are not checked, though an editor calls them Scala', async () => {
  const editor = await Editor.start(new Project(SBT), { capabilities: PULLING });
  for (const file of ['build.sbt', 'git:/Store.scala']) {
    await editor.open(file, clash());
    expect(await editor.pull(file)).toEqual([]);
  }
});
