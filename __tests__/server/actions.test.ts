import fs from 'node:fs';
import type { TextDocumentEdit } from 'vscode-languageserver';
import { CLEAN, DEAD_DEFAULT, Project, clash } from '../cli/support/project';
import { Editor, PLAIN, SBT } from './support/editor';

const PARENT = `trait Store {
  def add(names: List[String]): Int
  def add(codes: List[Int]): Int
}
`;
const CHILD = `class Memory extends Store {
  def add(names: List[String]): Int = 1
  def add(codes: List[Int]): Int = 2
}
`;
const FAMILY = { ...SBT, 'Store.scala': PARENT, 'in memory/Memory.scala': CHILD };
const OVERLOADS = `object Show {
  def show(number: Int): String = "a"
  def show(name: String): String = "b"
  def alone(name: String): String = show(name)
}
`;
const AUTOMATIC = { triggerKind: 2 } as const;

/** The files after the command line's `fix`. */
function fixedBy(files: Record<string, string>, ...args: string[]) {
  const project = new Project(files);
  project.run('fix', ...args);
  expect(project.snapshot()).not.toEqual(files);
  return project.snapshot();
}

async function opened(files: Record<string, string | Buffer>, file: string, capabilities?: typeof PLAIN) {
  const editor = await Editor.start(new Project(files), { capabilities });
  await editor.open(file);
  return editor;
}

test("each form is a quick fix, auto's is preferred, and one that declines has its reason", async () => {
  const editor = await opened(FAMILY, 'Store.scala');
  const actions = await editor.actions('Store.scala', 'def add(codes', { only: ['quickfix'] });
  const [first] = editor.project.json('check').findings[0].fixes;
  expect(actions.filter((each) => each.isPreferred).map((each) => each.title)).toEqual([
    `${first.form}: ${first.summary.replace(', and to 1 more in the same override family', '')}`,
  ]);
  expect(actions.map(({ title }) => title.split(':')[0]).sort()).toEqual([
    'Suppress erasure-clash here',
    'dummy-implicit',
    'magnet',
    'target-name',
    'typeclass',
  ]);
  expect(actions.find(({ title }) => title.startsWith('target-name'))?.disabled?.reason).toMatch(/Scala/);
  expect(actions.filter(({ edit }) => edit)).toEqual([]);
  expect(actions[0].diagnostics).toEqual(await editor.diagnostics('Store.scala'));
});

test.each(['dummy-implicit', 'magnet', 'typeclass'])('%s writes what `fix` does, across files', async (form) => {
  const editor = await opened(FAMILY, 'Store.scala');
  const action = await editor.action('Store.scala', 'def add(codes', new RegExp(`^${form}`));
  expect(await editor.resultOf(action)).toEqual(fixedBy(FAMILY, '--form', form));
});

test("the configuration's form is the preferred one", async () => {
  const editor = await opened({ ...FAMILY, 'scala-overloads.json': '{ "form": "typeclass" }' }, 'Store.scala');
  const actions = await editor.actions('Store.scala', 'def add(codes');
  expect(actions.filter((each) => each.isPreferred).map(({ title }) => title.split(':')[0])).toEqual(['typeclass']);
});

test('a client without resolving, versions or disabled actions gets plain edits at once', async () => {
  const editor = await opened(FAMILY, 'Store.scala', PLAIN);
  const actions = await editor.actions('Store.scala', 'def add(codes');
  expect(actions.filter(({ edit, disabled }) => disabled || !edit?.changes)).toEqual([]);
  expect(await editor.resultOf(actions[0])).toEqual(fixedBy(FAMILY));
});

test('an edit has the version of each open document, and an old action is not resolved', async () => {
  const editor = await opened(FAMILY, 'Store.scala');
  await editor.type('Store.scala', 'trait', '\ntrait');
  const action = await editor.action('Store.scala', 'def add(codes', /^dummy/);
  const changes = (await editor.resolve(action)).edit?.documentChanges as TextDocumentEdit[];
  expect(changes.map(({ textDocument }) => textDocument)).toEqual([
    { uri: editor.uri('Store.scala'), version: 2 },
    { uri: editor.uri('in memory/Memory.scala'), version: null },
  ]);
  await editor.type('Store.scala', 'trait', '\ntrait');
  await expect(editor.resolve(action)).rejects.toMatchObject({ code: -32801 });
});

test('an edit fits a closed file that changed unannounced', async () => {
  const editor = await opened(FAMILY, 'Store.scala');
  const action = await editor.action('Store.scala', 'def add(codes', /^dummy/);
  const moved = { ...FAMILY, 'in memory/Memory.scala': `// Moved\n\n${CHILD}` };
  editor.project.write('in memory/Memory.scala', moved['in memory/Memory.scala']);
  expect(await editor.resultOf(action)).toEqual(fixedBy(moved));
});

test('a fix is refused if it has to change a file that the editor would misread', async () => {
  const latin1 = Buffer.from(`// café\n${CHILD}`, 'latin1');
  const editor = await opened({ ...FAMILY, 'in memory/Memory.scala': latin1 }, 'Store.scala');
  const action = await editor.action('Store.scala', 'def add(codes', /^dummy/);
  await expect(editor.resolve(action)).rejects.toThrow('in memory/Memory.scala, which is not saved as UTF-8');
});

test('a project that is opened through a link is edited through it', async () => {
  const project = new Project({
    'real/build.sbt': SBT['build.sbt'],
    'real/Store.scala': PARENT,
    'real/M.scala': CHILD,
  });
  fs.symlinkSync(project.path('real'), project.path('link'));
  const editor = await Editor.start(project, { folders: ['link'] });
  await editor.open('link/Store.scala');
  const { edit } = await editor.resolve(await editor.action('link/Store.scala', 'def add(codes', /^dummy/));
  expect((edit?.documentChanges as TextDocumentEdit[]).map(({ textDocument }) => textDocument.uri)).toEqual([
    editor.uri('link/M.scala'),
    editor.uri('link/Store.scala'),
  ]);
});

test('of a file that is open twice, the text that was asked about is edited', async () => {
  const project = new Project({ ...SBT, 'Store.scala': clash() });
  fs.symlinkSync(project.path('Store.scala'), project.path('Link.scala'));
  const editor = await Editor.start(project);
  await editor.open('Store.scala');
  await editor.open('Link.scala', `\n\n${clash()}`);
  for (const [file, margin] of Object.entries({ 'Store.scala': '', 'Link.scala': '\n\n' })) {
    const result = await editor.resultOf(await editor.action(file, 'def add(codes', /^dummy/));
    expect(result[file]).toBe(fixedBy({ ...SBT, 'Store.scala': margin + clash() })['Store.scala']);
  }
});

test('a fix is refused if it has to change a file whose lines editors count differently', async () => {
  const editor = await opened({ ...FAMILY, 'in memory/Memory.scala': `// One\r// Two\n${CHILD}` }, 'Store.scala');
  const action = await editor.action('Store.scala', 'def add(codes', /^dummy/);
  await expect(editor.resolve(action)).rejects.toThrow('Memory.scala has a carriage return without a line feed');
});

test.each([
  ['result-only-overload', { 'Store.scala': clash().replace(/(codes: List\[Int\]\)).*/, '$1: Long = 2') }],
  ['erasure-clash', { 'Store.scala': clash(), 'scala-overloads.json': '{ "rules": { "erasure-clash": "info" } }' }],
])('the quick fix for a hint of %s writes what `fix --rule` does', async (rule, own) => {
  const files = { ...SBT, ...own };
  const editor = await opened(files, 'Store.scala');
  expect(await editor.diagnostics('Store.scala')).toMatchObject([{ code: rule, severity: 4 }]);
  const action = await editor.action('Store.scala', 'def add(codes', /^dummy/);
  expect(await editor.resultOf(action)).toEqual(fixedBy(files, '--rule', rule));
});

test('CRLF and characters beyond the BMP keep their places', async () => {
  const text = clash().replaceAll('  def', '  /* 🙂𝒳 */ def').replaceAll('\n', '\r\n');
  const files = { ...SBT, 'Store.scala': text };
  const editor = await opened(files, 'Store.scala');
  const [{ range }] = await editor.diagnostics('Store.scala');
  expect(text.split('\r\n')[range.start.line].slice(range.start.character)).toMatch(/^(def )?add\(codes/);
  const action = await editor.action('Store.scala', 'def add(codes', /^magnet/);
  expect(await editor.resultOf(action)).toEqual(fixedBy(files, '--form', 'magnet'));
});

test('`reorder` says that it changes behaviour, and is not preferred', async () => {
  const text = `trait Mover { def move(from: Int, to: Int): Int }
class Van extends Mover {
  def move(to: Int, from: Int): Int = to - from
}
`;
  const editor = await opened({ ...SBT, 'Van.scala': text }, 'Van.scala');
  const action = await editor.action('Van.scala', 'def move(to', /^reorder \(changes behaviour\): /);
  expect(action.isPreferred).toBe(false);
  expect((await editor.resultOf(action))['Van.scala']).toContain('def move(from: Int, to: Int): Int = to - from');
});

test('"suppress here" writes a comment that `check` honours', async () => {
  const editor = await opened({ ...SBT, 'Store.scala': clash().replaceAll('\n', '\r\n') }, 'Store.scala');
  const files = await editor.resultOf(await editor.action('Store.scala', 'def add(codes', /^Suppress/));
  expect(files['Store.scala']).toContain('\r\n  // scala-overloads: ignore erasure-clash\r\n  def add(codes');
  expect(new Project(files).json('check').findings).toEqual([]);
});

describe('fix all', () => {
  const ON_SAVE = { only: ['source.fixAll'] };

  test('writes what a plain `fix` of the file would, and no other file', async () => {
    const files = { ...SBT, 'A.scala': clash('A') + DEAD_DEFAULT + clash('B'), 'C.scala': clash('C') };
    const editor = await opened(files, 'A.scala');
    const actions = await editor.actions('A.scala', 'object A', ON_SAVE);
    expect(actions.map(({ kind }) => kind)).toEqual(['source.fixAll.scala-overloads']);
    const result = await editor.resultOf(actions[0]);
    expect(result).toEqual(fixedBy(files, 'A.scala'));
    expect(result['A.scala']).toContain(DEAD_DEFAULT);
  });

  test('leaves code that compiles, and a fix that needs another file', async () => {
    const editor = await opened({ ...FAMILY, 'Pages.scala': DEAD_DEFAULT }, 'Pages.scala');
    expect(await editor.actions('Pages.scala', 'object', ON_SAVE)).toEqual([]);
    await editor.open('Store.scala');
    const [action] = await editor.actions('Store.scala', 'trait', ON_SAVE);
    expect(action.disabled?.reason).toMatch(/without changing another file/);
    expect((await editor.resolve(action)).edit).toBeUndefined();
  });

  test('is not on offer where no form fits, or where the configuration makes the finding a hint', async () => {
    const files = {
      ...SBT,
      'Same.scala': 'class Same {\n  def equals[A](other: A): Boolean = true\n}\n',
      'hints/scala-overloads.json': '{ "rules": { "erasure-clash": "info" } }',
      'hints/Store.scala': clash(),
    };
    const editor = await Editor.start(new Project(files));
    for (const file of ['Same.scala', 'hints/Store.scala']) {
      await editor.open(file);
      expect(await editor.codes(file)).toEqual(['erasure-clash']);
      expect((await editor.action(file, 'def', /^Fix all/, ON_SAVE)).disabled).toBeDefined();
    }
  });

  test('makes the fixes that need no other file, beside one that does', async () => {
    const files = { ...FAMILY, 'Store.scala': PARENT + clash('Shelf') };
    const editor = await opened(files, 'Store.scala');
    const action = await editor.action('Store.scala', 'def add(codes', /^Fix all/);
    expect(await editor.resultOf(action)).toEqual(fixedBy(files, 'Store.scala'));
  });
});

describe('refactorings', () => {
  const files = { ...SBT, 'Show.scala': OVERLOADS, 'Clean.scala': CLEAN };

  test.each(['magnet', 'typeclass'])('to a %s writes what `fix --method` does', async (form) => {
    const editor = await opened(files, 'Show.scala');
    const action = await editor.action('Show.scala', 'show(name', new RegExp(`to a ${form}$`));
    expect(action.kind).toBe('refactor.rewrite');
    expect(await editor.resultOf(action)).toEqual(fixedBy(files, '--method', 'Show.show', '--form', form));
  });

  test('are not offered on a method without overloads, or in a body', async () => {
    const editor = await opened(files, 'Show.scala');
    expect(await editor.actions('Show.scala', 'alone')).toEqual([]);
    expect(await editor.actions('Show.scala', '"b"')).toEqual([]);
  });

  test('are tried when the user asks, and not when the cursor passes', async () => {
    const text = 'class Box(size: Int) {\n  def this(name: String) = this(1)\n}\n';
    const editor = await opened({ ...SBT, 'Box.scala': text }, 'Box.scala');
    const { disabled } = await editor.action('Box.scala', 'this(name', /magnet/);
    expect(disabled?.reason).toMatch(/constructor/);
    const untried = await editor.action('Box.scala', 'this(name', /magnet/, AUTOMATIC);
    expect(untried.disabled).toBeUndefined();
    await expect(editor.resolve(untried)).rejects.toThrow(disabled?.reason);
  });
});

test("a fix's notes are shown once it is applied", async () => {
  const files = { ...SBT, 'Show.scala': OVERLOADS };
  const [{ fixes }] = new Project(files).json('check', '--method', 'show', '--form', 'magnet').findings;
  const editor = await opened(files, 'Show.scala');
  const { command } = await editor.resolve(await editor.action('Show.scala', 'show(name', /magnet/));
  await editor.request('workspace/executeCommand', { ...command });
  expect(editor.sent<{ message: string }>('window/showMessage')[0].message).toContain(fixes[0].notes[0]);
});
