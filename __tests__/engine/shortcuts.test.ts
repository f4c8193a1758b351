// What the comparison leaves out or shares, to save time, changes no answer.
import { check } from '../../src';
import { withSources } from '../../src/api';
import { Project, standardView } from '../../src/semantics/project';

test('a fix that only renames parameters still lists the calls that do not compile', () => {
  const text = `trait Range { def size(from: Int, to: Int): Int }
class Exact extends Range { def size(to: Int, from: Int): Int = to - from }
object A {
  new Exact().size(1, 2)
  new Exact().size(1, "2")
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
  const { sources } = withSources({ 'A.scala': text }, { scala: ['2.13'] }, (sources) => ({ sources }));
  const before = new Project(sources);
  const after = before.withTexts(new Map([[before.files[0], `${text}\n`]]));
  expect(standardView(after.view('2.13')) === before.view('2.13')).toBe(isShared);
});
