// The engine is handed forms that are wrong on purpose. Each has a right twin, which shows that only the fault is refused.
import { fix } from '../../src';
import { FORMS } from '../../transforms';

afterEach(() => jest.restoreAllMocks());

/** `'f(«1|2»)'` finds `f(1)`, and replaces the `1` with `2`. */
function editsFor(file, change) {
  const before = (text) => text.replace(/«(.*?)\|.*?»/g, '$1');
  const offset = file.text.indexOf(before(change));
  expect(offset).toBeGreaterThanOrEqual(0);
  return [...change.matchAll(/«(.*?)\|(.*?)»/g)].map(({ 1: old, 2: text, index }) => {
    const start = offset + before(change.slice(0, index)).length;
    return { file, start, end: start + old.length, text };
  });
}

const written = ({ at }, ...changes) => ({ summary: '', edits: changes.flatMap((each) => editsFor(at.file, each)) });

/** Runs `fix` with another function in the place of a form's. That is given the finding, and the real form's fix on demand. */
function fixWith(id, text, propose, scala = '2.13') {
  const form = FORMS.find((each) => each.id === id);
  const { fix: real } = form;
  const spy = jest
    .spyOn(form, 'fix')
    .mockImplementation((finding, project) => propose(finding, () => real(finding, project)));
  const { files, findings, applied } = fix({ 'A.scala': text }, { scala: [scala], form: id });
  spy.mockRestore();
  return {
    text: files['A.scala'],
    applied: applied.map(({ finding }) => finding.symbol),
    reasons: findings.flatMap(({ declines }) => declines.map(({ reason }) => reason)),
  };
}

const OVERRIDE = 'override def f(names: List[String]): Int = 3';

describe.each(['2.13', '3'])('on Scala %s', (scala) => {
  /** `propose` makes a form of the wrong change, and of the right one. */
  function expectOnlyRight(id, text, propose, { wrong, right, reason }) {
    expect(fixWith(id, text, propose(wrong), scala)).toEqual({
      text,
      applied: [],
      reasons: [expect.stringContaining(reason)],
    });
    const accepted = fixWith(id, text, propose(right), scala);
    expect(accepted).toMatchObject({ applied: [expect.any(String)], reasons: [] });
    expect(accepted.text).not.toBe(text);
  }

  describe('a form that separates two overloads is taken back if it', () => {
    const text = `class Animal; class Dog extends Animal
class Store {
  val limit = 10
  def f(ids: List[Int]): Int = 1
  def f(names: List[String]): Int = limit
  def f(animal: Animal): Int = 3
  def f(dog: Dog): Int = 4
  def f(from: Int, to: Int): Int = 5
  def f(flag: Boolean)(implicit order: Ordering[Int]): Int = 6
}
class Uses(one: Store, other: Store, dog: Dog, low: Int, high: Int) {
  one.f(List(1))
  one.f(dog)
  one.f(low, high)
  one.f(true)(Ordering.Int)
}
`;
    const dummy = (name) => `f(names: List[String])«|(implicit ${name}: DummyImplicit)»`;
    const besideDummy = (change) => (finding) => written(finding, dummy('dummy'), change);

    test.each([
      {
        fault: 'passes an argument for the other overload',
        wrong: 'f(List(«1|"a"»))',
        right: 'f(List(1)«|: List[Int]»)',
        reason: 'A.scala:12 would reach `f(names: List[String])` instead of `f(ids: List[Int])`',
      },
      {
        fault: 'passes the same overload another value',
        wrong: 'f(List(«1|2»))',
        right: 'f(«|ids = »List(1))',
        reason: 'A.scala:12 would pass another value for `ids`',
      },
      {
        fault: 'redirects a call by a type',
        wrong: 'f(dog«|: Animal»)',
        right: 'f(dog«|: Dog»)',
        reason: 'A.scala:13 would reach `f(animal: Animal)` instead of `f(dog: Dog)`',
      },
      {
        fault: 'exchanges two arguments',
        wrong: 'f(«low, high|high, low»)',
        right: 'f(«low, high|to = high, from = low»)',
        reason: 'A.scala:14 would pass another value for `from`',
      },
      {
        fault: 'exchanges two arguments, one by one',
        wrong: 'f(«low|high», «high|low»)',
        right: 'f(«low|this.low», «high|this.high»)',
        reason: 'A.scala:14 would mean something else',
      },
      {
        fault: 'puts more than a name in the place of one',
        wrong: 'f(«low|-low», high)',
        right: 'f(«low|this.low», high)',
        reason: 'A.scala:14 would pass another value for `from`',
      },
      {
        fault: 'exchanges two arguments by their names',
        wrong: 'f(«|to = »low, «|from = »high)',
        right: 'f(«|from = »low, «|to = »high)',
        reason: 'A.scala:14 would pass another value for `from`',
      },
      {
        fault: 'changes a receiver',
        wrong: '«one|other».f(dog)',
        right: '«|(»one«|: Store)».f(dog)',
        reason: '`one` at A.scala:13 would mean something else',
      },
      {
        fault: 'drops an implicit argument',
        wrong: 'f(true)«(Ordering.Int)|»',
        right: 'f(true)(«|order = »Ordering.Int)',
        reason: 'A.scala:15 would pass other implicit arguments',
      },
      {
        fault: 'drops a call',
        wrong: '«one.f(dog)|()»',
        right: '«|(»one.f(dog)«|)»',
        reason: 'A.scala:13 would be lost',
      },
    ])('$fault', (row) => expectOnlyRight('dummy-implicit', text, besideDummy, row));

    test('names a parameter like something that the body uses', () => {
      expectOnlyRight('dummy-implicit', text, (name) => (finding) => written(finding, dummy(name)), {
        wrong: 'limit',
        right: 'dummy',
        reason: '`limit` at A.scala:5 would mean something else',
      });
    });
  });

  const only = (changes) => (finding) => written(finding, ...[changes].flat());

  test('a form that leaves a call ambiguous is taken back', () => {
    const text = `class Animal; class Dog extends Animal
object A {
  def f(dogs: List[Dog]): Int = 1
  def f(animals: List[Animal]): Int = 2
  f(List(new Dog))
}
`;
    expectOnlyRight('dummy-implicit', text, only, {
      wrong: 'dogs: «List|Seq»',
      right: 'animals: «List|Seq»',
      reason: 'A.scala:5 would be ambiguous',
    });
  });

  describe('a form for clashing defaults is taken back if', () => {
    const text = `object A {
  def f(id: Int, retries: Int = 3, delay: Int = 100): Int = 1
  def f(name: String, retries: Int = 5, delay: Int = 200): Int = 2
  f(1)
  f("a")
}
`;
    const removal = 'retries: Int« = 5|», delay: Int« = 200|»';
    const right = [removal, 'f("a"«|, 5, 200»)'];

    test.each([
      { fault: 'a call loses a default', wrong: [removal], reason: 'A.scala:5 would no longer compile' },
      {
        fault: "a call gets the other overload's default",
        wrong: [removal, 'f("a"«|, 3, 200»)'],
        reason: 'A.scala:5 would pass another value for `retries`',
      },
      {
        fault: 'a call gets its defaults in the wrong order',
        wrong: [removal, 'f("a"«|, 200, 5»)'],
        reason: 'A.scala:5 would pass another value for `retries`',
      },
      {
        fault: 'a default that stays is changed',
        wrong: [...right, 'delay: Int = «100|101»'],
        reason: 'A.scala:4 would pass another value for `delay`',
      },
    ])('$fault', (row) => expectOnlyRight('forwarders', text, only, { ...row, right }));

    /** The real form, with a piece of what it writes replaced. Its intent refers to the edits, so they change in place. */
    const altered =
      ([old, replacement]) =>
      (_, real) => {
        const { summary, edits, intent } = real();
        const edit = edits.find((each) => each.text.includes(old));
        edit.text = edit.text.replace(old, replacement);
        return { summary, edits, intent };
      };

    test.each([
      ['another default', 'f(name, retries = 5, delay = 201)'],
      ['its defaults in the wrong order', 'f(name, delay = 5, retries = 200)'],
      ['a constant for its parameter', 'f("b", 5, 200)'],
      ['its values to the other overload', 'f(name.length, 5, 200)'],
      ['its values to itself', 'f(name)'],
    ])('a forwarder passes %s', (_, call) => {
      expectOnlyRight('forwarders', text, altered, {
        wrong: ['f(name, retries = 5, delay = 200)', call],
        right: ['f(name, retries = 5, delay = 200)', 'f(name, delay = 200, retries = 5)'],
        reason: 'could not be handed on to it with their arguments',
      });
    });
  });

  describe('a form that renames parameters is taken back if it', () => {
    const text = `trait Range { def size(from: Int, to: Int): Int }
class Exact extends Range {
  def size(to: Int, from: Int): Int = List(1).map(n => to - n).sum * from
}
object A { new Exact().size(to = 1, from = 2) }
`;
    const header = 'size(«to|from»: Int, «from|to»: Int): Int =';
    const body = 'n => «to|from» - n).sum * «from|to»';
    const call = 'size(«to|from» = 1, «from|to» = 2)';

    test.each([
      { fault: 'forgets the body', wrong: [header, call], reason: 'at A.scala:3 would mean something else' },
      { fault: 'forgets a named call', wrong: [header, body], reason: 'A.scala:5 would pass another value for `to`' },
      {
        fault: 'lets a lambda capture a name',
        wrong: [header, '«n|from» => «to|from» - «n|from»).sum * «from|to»', call],
        reason: '`to` at A.scala:3 would mean something else',
      },
    ])('$fault', (row) => expectOnlyRight('rename', text, only, { ...row, right: [header, body, call] }));

    test('changes a type as well, which matters to a call that names no argument', () => {
      expectOnlyRight('rename', text.replace('to = 1, from = 2', '1, 2'), only, {
        wrong: ['size(«to|from»: Int, «from|to»: «Int|String»): Int =', body, 'to: «Int|String»): Int }'],
        right: [header, body],
        reason: 'A.scala:5',
      });
    });
  });

  describe('a form that no call shows to be wrong is taken back if it', () => {
    const text = `class Store { def f(ids: List[Int]): Int = 1; def f(names: List[String]): Int = 2; def f(n: Long): Int = 3 }
class Cached extends Store { override def f(names: List[String]): Int = 4; def f(n: Int): Int = 5 }
`;
    const [parent, heir] = [2, 4].map((body) => `List[String])«|(implicit dummy: DummyImplicit)»: Int = ${body}`);

    test.each([
      {
        fault: 'changes the type of an override alone',
        wrong: [parent, '«List|Vector»[String])«|(implicit dummy: DummyImplicit)»: Int = 4'],
        reason: 'A.scala:2 would no longer override',
      },
      {
        fault: 'turns an overload into an override',
        wrong: [parent, heir, 'f(n: «Int|Long»)'],
        reason: 'A.scala:2 would override',
      },
    ])('$fault', (row) => expectOnlyRight('dummy-implicit', text, only, { ...row, right: [parent, heir] }));
  });

  test('a call on an unknown receiver is tried on the last of many classes too', () => {
    const heirs = Array.from({ length: 30 }, (_, index) => `class S${index} extends Store { ${OVERRIDE} }`);
    const text = `class Store { def f(ids: List[Int]): Int = 1; def f(names: List[String]): Int = 2 }
${heirs.join('\n')}
class Last extends S29 { ${OVERRIDE}; def f(from: Int, to: Int): Int = 4 }
object A { library.Remote.same(new Last).f(1, to = 2) }
`;
    const renaming = (change) => (finding, real) => ({ edits: [...real().edits, ...written(finding, change).edits] });
    expectOnlyRight('dummy-implicit', text, renaming, {
      wrong: 'to: Int«|, step: Int»)',
      right: '«from|start»: Int',
      reason: 'write out the type of `library.Remote.same(new Last)`',
    });
  });

  describe('of two fixes that are right alone and wrong together', () => {
    const text = `object A {
  def load(ids: List[Int]): List[Long] = Nil
  def load(names: List[String]): List[Long] = Nil
  def save(rows: Seq[Long]): Int = 1
  def save(lines: Seq[String]): Int = 2
  save(load(List(1)))
}
`;
    const widensResult = 'load(ids: List[Int]): «List|Seq»';
    const narrowsParameter = 'save(rows: «Seq|List»';
    const separatesLoad = 'load(names: List[String])«|(implicit dummy: DummyImplicit)»';
    const separatesSave = 'save(lines: Seq[String])«|(implicit dummy: DummyImplicit)»';
    const run = (changes) =>
      fixWith('dummy-implicit', text, (finding) => written(finding, ...changes[finding.name]), scala);

    test('each is made beside a harmless one', () => {
      const both = { applied: ['A.load', 'A.save'], reasons: [] };
      expect(run({ load: [separatesLoad, widensResult], save: [separatesSave] })).toMatchObject(both);
      expect(run({ load: [separatesLoad], save: [narrowsParameter] })).toMatchObject(both);
    });

    test('one is made, and the other is taken back', () => {
      expect(run({ load: [separatesLoad, widensResult], save: [narrowsParameter] })).toEqual({
        text: expect.stringContaining('save(rows: Seq[Long])'),
        applied: ['A.load'],
        reasons: [expect.stringContaining('A.scala:6 would no longer compile')],
      });
    });
  });
});
