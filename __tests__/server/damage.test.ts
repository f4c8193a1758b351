// What the server says and offers while a definition is half typed.
import { Project } from '../cli/support/project';
import { Editor, PULLING, SBT } from './support/editor';

const STORE = `object Store {
  def add(names: List[String]): Int = 1
  def add(codes: List[Int]): Int = 2
  def size: Int = 0
}
`;

async function opened(files: Record<string, string>, capabilities?: typeof PULLING) {
  const editor = await Editor.start(new Project({ ...SBT, ...files }), { capabilities });
  for (const file of Object.keys(files)) await editor.open(file);
  return editor;
}

test.each(['count(', '"none', '{ /* none'])('an open `%s` costs its definition, and not the file', async (typed) => {
  const editor = await opened({ 'Store.scala': STORE });
  await editor.type('Store.scala', '= 0', `= ${typed}`);
  expect(await editor.codes('Store.scala')).toEqual(['erasure-clash']);
  const files = await editor.resultOf(await editor.action('Store.scala', 'def add(codes', /^dummy-implicit/));
  expect(files['Store.scala']).toContain('DummyImplicit');
  expect(files['Store.scala']).toContain(`  def size: Int = ${typed}\n}\n`);
});

test('a suppression is not called unused while its finding is hidden', async () => {
  const text = STORE.replace('  def add(names', '  // scala-overloads: ignore erasure-clash\n$&');
  const editor = await opened({ 'Store.scala': text });
  await editor.type('Store.scala', 'List[Int]): Int = 2', 'List[Int');
  expect(await editor.codes('Store.scala')).toEqual([]);
  await editor.type('Store.scala', 'List[Int', 'Int): Int = 2');
  expect(await editor.codes('Store.scala')).toEqual(['unused-suppression']);
});

describe('a hidden alias that lets an outer one show', () => {
  const files = {
    'Ids.scala': `package object shop {
  type Id = List[String]
}
package shop {
  trait Ids {
    type Id = Option[String]
  }
}
`,
    'Users.scala': `package shop
object Users extends Ids {
  def find(id: Id): Int = 1
  def find(ids: List[Int]): Int = 2
}
`,
  };

  test('causes no finding elsewhere, though removing it does', async () => {
    const editor = await opened(files, PULLING);
    expect(await editor.pull('Users.scala')).toEqual([]);
    await editor.type('Ids.scala', 'type Id = Option[String]', 'type Id[ = Option[String]');
    expect(await editor.pull('Users.scala')).toEqual([]);
    await editor.type('Ids.scala', 'type Id[ = Option[String]', '');
    expect(await editor.pull('Users.scala')).toMatchObject([{ code: 'erasure-clash' }]);
  });

  test('does not keep back what is typed elsewhere, or the findings of a file that is opened then', async () => {
    const editor = await opened(files, PULLING);
    await editor.type('Ids.scala', 'type Id = Option[String]', 'type Id[ = Option[String]');
    await editor.type('Users.scala', 'object Users', `${STORE}object Users`);
    await editor.open('Other.scala', STORE);
    for (const file of ['Users.scala', 'Other.scala'])
      expect(await editor.pull(file)).toMatchObject([{ message: expect.stringContaining('`add`') }]);
  });
});

test('no fix is offered for a name that unfinished code spells, in whatever file', async () => {
  const editor = await opened({ 'Store.scala': STORE, 'Main.scala': 'object Main {\n  val added = 0\n}\n' });
  const before = await editor.action('Store.scala', 'def add(codes', /^magnet/);
  await editor.type('Main.scala', '0', 'Store.add(List(');
  const actions = await editor.actions('Store.scala', 'def add(codes');
  const reason = 'the unfinished code at Main.scala:2 may use `add`';
  const rewrites = actions.filter(({ title }) => !/^(Suppress|Fix all)/.test(title));
  expect(rewrites.map(({ disabled }) => disabled?.reason)).toEqual(Array(6).fill(reason));
  await expect(editor.resolve(before)).rejects.toThrow(reason);
  const fixAll = await editor.action('Store.scala', 'def add(codes', /^Fix all/);
  expect(await editor.resolve(fixAll)).toEqual(expect.not.objectContaining({ edit: expect.anything() }));

  await editor.type('Main.scala', 'Store.add(List(', 'address(');
  expect((await editor.action('Store.scala', 'def add(codes', /^magnet/)).disabled).toBeUndefined();
});

test('no fix is offered for a method whose body is unfinished, or that of an override', async () => {
  const van = 'class Van extends Mover {\n  def move(to: Int, from: Int): Int = 0\n}\n';
  const editor = await opened({
    'Mover.scala': 'trait Mover { def move(from: Int, to: Int): Int }\n',
    'Van.scala': van,
    'Bus.scala': van.replace('Van extends Mover', 'Bus extends Van').replace('def', 'override def'),
  });
  expect((await editor.action('Van.scala', 'def move', /^rename/)).disabled).toBeUndefined();
  await editor.type('Bus.scala', '= 0', '= math.abs(to - from');
  const { disabled } = await editor.action('Van.scala', 'def move', /^rename/);
  expect(disabled?.reason).toBe('the unfinished code at Bus.scala:2 is part of `move`');
});

test('several fixes are not made at once in a file with unfinished code', async () => {
  const editor = await opened({ 'Store.scala': STORE + STORE.replace('Store', 'Shelf') });
  await editor.type('Store.scala', '= 0', '= count(');
  const action = await editor.action('Store.scala', 'def add(codes', /^Fix all/);
  expect(action.disabled).toBeDefined();
  const { edit, disabled } = await editor.resolve(action);
  expect([edit, disabled?.reason]).toEqual([undefined, 'it may have to change the unfinished code at Store.scala:4']);
});
