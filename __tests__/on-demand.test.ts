// A run on a few files of many skims the others only as it needs them, and must find what a whole run finds.
import { generateTrials } from '../scripts/generator/generate';
import { VERSION_FOLDERS, generateNamesakePrograms } from '../scripts/generator/namesakes';
import { supportFor } from '../scripts/generator/support';
import { withSources } from '../src/api';
import { analyse } from '../src/fix/analysis';
import { checkSources } from '../src/fix/check';
import { typeNamesOf } from '../src/semantics/names/simple-names';
import { Project } from '../src/semantics/project';
import { fixtures } from './support/fixtures';

const toSources = (files, options) => withSources(files, options, (sources) => ({ sources })).sources;

/** Enough files that one is a small share of them. */
const crowd = toSources(
  {},
  { context: Object.fromEntries(Array.from({ length: 25 }, (_, n) => [`crowd/C${n}.scala`, 'package crowd\n'])) },
);

const withOnly = (sources, path) => [...sources.map((each) => ({ ...each, selected: each.path === path })), ...crowd];

/** With repeats, since a whole run shows a fault that several files have in one of them. */
function expectSameFindings(sources, { withFixes }) {
  const options = { listsRepeats: true };
  const ownIn = (path, { findings, skipped }) => ({
    findings: findings
      .filter(({ file }) => file === path)
      .map((finding) => ({
        ...finding,
        fixes: [],
        declines: [],
        notes: finding.notes.filter((note) => !note.startsWith('the same holds in')),
      })),
    skipped: skipped.filter(({ file }) => file === path),
  });
  const whole = checkSources(sources, options, () => false);
  for (const { path } of sources.filter(({ selected }) => selected)) {
    const few = withOnly(sources, path);
    expect(new Project(few).onDemand).toBeDefined();
    const result = checkSources(few, options, () => withFixes);
    expect(ownIn(path, result)).toEqual(ownIn(path, whole));
    if (withFixes) expect(result).toEqual(checkSources(few.slice(0, -crowd.length), options));
  }
}

const ODD_FILES = {
  'chained.scala': '/* licence */\n// package wrong\npackage a\npackage b.c\n\nclass Chained\nobject Chained',
  'braces.scala': 'package a { class InBraces }\npackage d { object InBraces }\nclass AtRoot',
  'late-brace.scala': 'package a\n// why\n{\n  class Late\n}\nclass AfterLate',
  'colon.scala': 'package a:\n  class InColon\npackage e:\n  def inColon = 1',
  'split.scala': 'package a\n  .f\nclass Split',
  'nested-comment.scala': '/* /* */\npackage wrong\n*/\npackage a\nclass Commented',
  'after-import.scala': 'package a\nimport x.y\npackage g\nclass AfterImport',
  'one-line.scala': 'package a; package h; class OneLine',
  'quoted.scala': 'package a.`type`\nclass `odd name`\nclass :+:[A]\nclass Größe\nclass _x\nclass x_+\nobject ++',
  'object.scala': 'package a\npackage object b { type Aliased = Int; def inObject = 1 }',
  'quoted-object.scala': 'package a.b\nobject `package` { val alsoInObject = 1 }',
  'spaced.scala': 'package a\nclass /* c */ Spaced\ntrait // c\n  Below\nobject\n  Next\ntype\tTabbed = Int',
  'top.scala': `package a
def method = 1
val (left, right) = (1, 2)
var One, Two = 0
val head :: tail = List(1)
given named: Int = 1
given Long = 1L
implicit val old: Char = 'c'
extension (x: Int) def twice = x
opaque type Id = Int
case class Point(x: Int)`,
  'enum.scala': 'package a\nenum Colour:\n  case Red, Green\n  case Mixed(parts: Int)',
  'export.scala': 'package a\nexport b.c.{Chained as Renamed}\nobject Holder { export a.{Point as Spot} }',
  'local.scala': 'package a.b\nobject Outer { def f = { class Local; type Near = Local; new Local {} } }',
  'js/Twice.scala': 'package a\nclass Twice',
  'jvm/Twice.scala': 'package a\nclass Twice',
  'windows.scala': 'package a\r\npackage w\r\nclass Windows\r\n',
  'script.sc': 'package s\nclass InScript',
  'broken.scala': 'package broken\nclass Broken {',
};

test('the index on demand has what the full one has, however a file declares it', () => {
  const sources = toSources({}, { scala: '3', context: ODD_FILES });
  const [few, whole] = [new Project(sources), new Project(sources)];
  const words = new Set(Object.values(ODD_FILES).flatMap((text) => text.match(/[\p{L}_]+/gu)));
  const names = [...words, 'odd name', ':+:', 'x_+', '++'];
  const packages = ['', ...words, ...[...words].flatMap((word) => [`a.${word}`, `a.b.${word}`])];
  const places = (definitions) => definitions?.map(({ file, start }) => `${file.source.path} ${start}`);
  const listed = (byName) => names.map((name) => [name, places(byName.get(name))]).filter(([, found]) => found);
  const describe = (index) =>
    packages.flatMap((name) => {
      const members = index.get(name);
      if (!members) return [];
      return {
        name,
        members: [members.types, members.terms].map(listed),
        subpackages: names.flatMap((each) => members.subpackages.get(each) ?? []),
        clauses: [members.packageObjects, members.exporters, members.givers].map(places),
      };
    });
  expect(whole.files).toHaveLength(sources.length - 1);
  expect(whole.packages).not.toBe(whole.onDemand);
  expect(describe(few.onDemand)).toEqual(describe(whole.packages));
  const all = typeNamesOf(new Project(sources.map((source) => ({ ...source, selected: true }))));
  expect(listed(typeNamesOf(few).classes)).toEqual(listed(all.classes));
  expect(listed(typeNamesOf(few).aliases)).toEqual(listed(all.aliases));
});

test('a file that declares nothing that is asked for is not skimmed', () => {
  const files = {
    'Store.scala': 'package shop\nclass Store extends Base { def put(id: Id): Unit = () }',
    'Base.scala': 'package shop\nclass Base { def put(name: String): Unit = () }',
    'Id.scala': 'package shop\nclass Id',
    'Other.scala': 'package shop\nclass Other {',
  };
  const project = new Project(withOnly(toSources(files, { scala: ['2.13', '3'] }), 'Store.scala'));
  expect(analyse(project, {}).findings).toEqual([]);
  expect(project.badFiles.size).toBe(0);
  expect(project.files).toHaveLength(crowd.length + 3);
  expect(project.badFiles.size).toBe(1);
});

describe('one file has the findings that it has in a whole run', () => {
  test('where what it needs is in other files', () => {
    const files = {
      'Store.scala': `package shop
class Store extends Base {
  def put(ids: Ids): Unit = ()
  def get(id: Key): Unit = ()
  def get(id: Int): Unit = ()
  def drop(names: Names): Unit = ()
  def drop(ids: List[Int]): Unit = ()
  def page(from: Int = 0): Int = from
  def page(): Int = 0
}`,
      'Base.scala': 'package shop\nclass Base { def put(names: List[String]): Unit = () }',
      'Heir.scala': 'package other\nclass Heir extends shop.Shop { override def page(from: Int = 1): Int = from }',
      'Key.scala': 'package shop\nclass Key(val value: Int) extends AnyVal',
      'package.scala': 'package object shop { type Ids = List[Int]; type Shop = Store }',
      'exports.scala': 'package shop\nobject Types { type Words = List[String] }\nexport Types.{Words as Names}',
      'Broken.scala': 'package shop\nclass Base {',
    };
    const sources = toSources(files, { scala: '3' });
    expect(checkSources(withOnly(sources, 'Store.scala'), {}).findings.length).toBeGreaterThanOrEqual(3);
    expectSameFindings(sources, { withFixes: true });
  });

  test('in the fixtures of several files, and gets the same fixes', () => {
    const several = fixtures.filter(({ input }) => Object.keys(input).length > 1);
    expect(several.length).toBeGreaterThan(10);
    for (const { input, runs } of several)
      for (const scala of runs) expectSameFindings(toSources(input, { scala }), { withFixes: true });
  });

  test('in generated groups and chains', () => {
    for (const { files, versions } of generateTrials({ groups: 15, chains: 10, seed: 1 }))
      expectSameFindings(toSources(files, { scala: versions, context: supportFor(versions) }), { withFixes: false });
  });

  test('in cross-built programs that reuse simple names', () => {
    for (const files of generateNamesakePrograms(60, 1)) {
      const sources = toSources(files, { scala: ['2.13', '3'] }).map((source) => {
        const [version] = Object.entries(VERSION_FOLDERS).find(([, folder]) => source.path.startsWith(folder)) ?? [];
        return version ? { ...source, scala: { ...source.scala, versions: [version] } } : source;
      });
      // Which file of a cycle of parents is blamed depends on where resolving enters it.
      if (checkSources(sources, {}, () => false).skipped.length === 0)
        expectSameFindings(sources, { withFixes: false });
    }
  });
});
