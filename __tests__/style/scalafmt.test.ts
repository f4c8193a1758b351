import fs from 'node:fs';
import { fix } from '../../src';
import { maxColumnIn } from '../../src/workspace/settings/scalafmt';
import { Project } from '../cli/support/project';

test.each([
  ['maxColumn = 100', 100],
  ['version = "3.8.1"\r\nmaxColumn: 90 // wide\r\n', 90],
  ['maxColumn=110# wide', 110],
  ['{ "version": "3.8.1", "maxColumn": "70" }', 70],
  ['maxColumn = 90\nmaxColumn = 95', 95],
  ['project.excludePaths = ["glob:**/{a#b/*"]\nmaxColumn = 99', 99],
  ['maxColumn = 100\nfileOverride {\n  "glob:**.sbt" { maxColumn = 200 }\n}', 100],
  ['# maxColumn = 100\n// maxColumn = 101', 80],
  ['docstrings.maxColumn = 100\ndocstrings { wrapMaxColumn = 60 }', 80],
  ['maxColumn = ${width}', 80],
  ['maxColumn = 0', 80],
  ['', 80],
])('%j gives a width of %i', (configuration, width) => expect(maxColumnIn(configuration)).toBe(width));

const code = (name) => `object ${name} {
  def add(names: List[String], replacesEarlierOnes: Boolean, limit: Int): Int = 1
  def add(codes: List[Int], replacesEarlierOnes: Boolean, limit: Int): Int = 2
}
`;
/** The merged method takes between 80 and 120 columns. */
const isBroken = (text) => !/^ {2}def add\(.*\): Int = \S/m.test(text);

test('the nearest file counts, up to the root of the repository', () => {
  const project = new Project({
    '.scalafmt.conf': 'version = 3.8.1',
    'build/build.sbt': 'scalaVersion := "2.13.16"',
    'build/A.scala': code('A'),
    'build/wide/.scalafmt.conf': 'maxColumn = 160',
    'build/wide/deep/B.scala': code('B'),
  }).commitAll();
  expect(project.runIn('build', 'fix', '--form', 'magnet').status).toBe(0);
  expect(['build/A.scala', 'build/wide/deep/B.scala'].map((file) => isBroken(project.read(file)))).toEqual([
    true,
    false,
  ]);
});

test('a file above the repository, and one that cannot be read, leave the width at 120', () => {
  const project = new Project({ '.scalafmt.conf': 'maxColumn = 60', 'repository/A.scala': code('A') });
  project.git('init', '--quiet', 'repository');
  fs.mkdirSync(project.path('repository/.scalafmt.conf'));
  expect(project.runIn('repository', 'fix', '--form', 'magnet', '--scala', '2.13').status).toBe(0);
  expect(isBroken(project.read('repository/A.scala'))).toBe(false);
});

test('the API takes the file among its texts', () => {
  const { files, skipped } = fix(
    { 'narrow/A.scala': code('A'), 'B.scala': code('B') },
    { scala: '2.13', form: 'magnet', context: { 'narrow/.scalafmt.conf': "# it's narrow\nmaxColumn = 80" } },
  );
  expect([Object.values(files).map(isBroken), skipped]).toEqual([[true, false], []]);
});
