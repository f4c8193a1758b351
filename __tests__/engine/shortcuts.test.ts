// What the comparison leaves out or shares, to save time, changes no answer.
import { check } from '../../src';
import { withSources } from '../../src/api';
import { analyse } from '../../src/fix/analysis';
import { propose } from '../../src/fix/proposals';
import { reportFinding } from '../../src/fix/reporting';
import { Project, standardView } from '../../src/semantics/project';
import { fixtures } from '../support/fixtures';

const toSources = (files, options) => withSources(files, options, (sources) => ({ sources })).sources;

function proposalsFor(sources, options, hasPrefilter) {
  const analysis = analyse(new Project(sources, undefined, hasPrefilter), options);
  return analysis.issues.map((issue) => reportFinding(issue, propose(analysis, issue, options)));
}

const shortened = fixtures.filter(
  ({ options: { form }, output }) => form && (!output || form === 'rename' || form === 'reorder'),
);

test.each(shortened.map((fixture) => [fixture.title, fixture]))(
  'the fixes and declines of %s are the same without the shortcuts',
  (_, { input, runs, options: { form, methods } }) => {
    const sources = toSources(input, { scala: runs.flat() });
    expect(proposalsFor(sources, { form, methods }, true)).toEqual(proposalsFor(sources, { form, methods }, false));
  },
);

test('a fix that only renames parameters lists the calls with names that do not compile', () => {
  const text = `trait Range { def size(from: Int, to: Int): Int }
class Exact extends Range { def size(to: Int, from: Int): Int = to - from }
object A {
  new Exact().size(1, "2")
  new Exact().size(1, from = "2")
}
`;
  const [{ fixes }] = check({ 'A.scala': text }, { scala: ['2.13'], form: 'rename' }).findings;
  expect(fixes[0].notes).toContain('these calls did not compile before, and still do not: A.scala:5');
});

test.each([
  ['package shop\nclass Item', true],
  ['package scala.docs.shop\nclass Item', true],
  ['package scala\npackage docs\nclass Item', true],
  ['package scala\nclass Item', false],
  ['package scala.collection.shop\nclass Item', false],
  ['package scala\npackage object math', false],
  ['package java.util\nclass Item', false],
])('a rewrite of %j shares the answers about the standard library: %s', (text, isShared) => {
  const before = new Project(toSources({ 'A.scala': text }, { scala: ['2.13'] }));
  const after = before.withTexts(new Map([[before.files[0], `${text}\n`]]));
  expect(standardView(after.view('2.13')) === before.view('2.13')).toBe(isShared);
});

test('the calls of a reordered `apply` are listed once the form is named, and mended either way', () => {
  const text = `trait Range { def apply(from: Int, to: Int): Int }
class Exact extends Range { def apply(to: Int, from: Int): Int = to - from }
object A {
  val exact = new Exact
  exact(1, 2)
  exact(1, from = 2)
}
`;
  const reorderWith = (options) =>
    check({ 'A.scala': text }, { scala: ['2.13'], ...options }).findings[0].fixes.find(
      ({ form }) => form === 'reorder',
    );
  const [plain, named] = [reorderWith({}), reorderWith({ form: 'reorder' })];
  expect(plain.notes).toEqual(['`diff --form reorder` lists the calls that it changes']);
  expect(named.notes[0]).toMatch(/^these calls change behaviour where they reach the override: A.scala:5/);
  expect(plain.edits).toEqual(named.edits);
  expect(plain.edits.map(({ text }) => text)).toContain('to = ');
});
