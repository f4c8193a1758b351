import fc from 'fast-check';
import { diffStat } from '../../src/report/diff-stat';
import { patchBytes } from '../../src/report/patch';
import { reviewPatch } from '../../src/report/review';
import { createColors } from '../../src/report/style';
import { Project } from '../cli/support/project';

const encoding = { charset: 'utf-8', byteOrderMark: false } as const;

function expectToApply(changes) {
  const project = new Project(Object.fromEntries(changes.map(({ file, before }) => [file, before])));
  const { status, stderr } = project.exec('git', ['apply', '--whitespace=nowarn', '-'], { input: patchBytes(changes) });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(project.snapshot()).toEqual(Object.fromEntries(changes.map(({ file, after }) => [file, after])));
}

test('git turns any text into any other with the patch', () => {
  const piece = fc.constantFrom('a\n', 'b\n', 'c\n', '}\n', '\n', 'd\r\n', 'e\r', '-- f\n', 'é');
  const rarely = fc.oneof({ weight: 8, arbitrary: fc.constant(undefined) }, fc.constant(''), piece);
  const pairs = fc.sample(fc.array(fc.tuple(piece, rarely), { minLength: 1, maxLength: 60, size: 'max' }), {
    seed: 1,
    numRuns: 300,
  });
  const changes = pairs.map((pieces, index) => ({
    file: `File${index}.scala`,
    before: pieces.map(([old]) => old).join(''),
    after: pieces.map(([old, replacement]) => replacement ?? old).join(''),
    encoding,
  }));
  expectToApply(changes.filter(({ before, after }) => before !== after));
});

test('thousands of inserted lines that the file already has are insertions and nothing else', () => {
  const objects = Array.from({ length: 5000 }, (_, index) => `object O${index} {\n}\n`);
  const after = objects.map((text) => text.replace('}', '\n}\n}')).join('');
  const change = { file: 'A.scala', before: `\n${objects.join('')}`, after: `\n${after}`, encoding };
  expectToApply([change]);
  expect(diffStat([change], createColors(false))).toContain('10000 insertions(+), 0 deletions(-)');
});

test('git finds files of any name', () => {
  const files = ['my café/Größe.scala', 'two words.scala', 'quo"te.scala', 'tab\tbed.scala', 'back\\slash é.scala'];
  expectToApply(files.map((file) => ({ file, before: 'a\n', after: 'b\n', encoding })));
});

test('marks the changed words, and spells out control characters', () => {
  const change = {
    file: 'A.scala',
    before: '// \x1b[2J\ndef f(a: Int) = a\n',
    after: '// \x1b[2J\ndef f(b: Int) = a\n',
  };
  const shown = reviewPatch([change], createColors(true));
  expect(shown).toContain('\x1b[31m-def f(\x1b[7ma\x1b[27m: Int) = a\x1b[39m');
  expect(shown).toContain('\x1b[32m+def f(\x1b[7mb\x1b[27m: Int) = a\x1b[39m');
  expect(shown).toContain(' // \\u001b[2J\n');
});

test('counts the changed lines', () => {
  const changes = [
    { file: 'A.scala', before: 'a\nb\n', after: 'a\nc\nd\n' },
    { file: 'src/B.scala', before: 'a\n', after: 'a\nb\n' },
  ];
  expect(diffStat(changes, createColors(false))).toBe(
    ' A.scala     | 3 ++-\n src/B.scala | 1 +\n 2 files changed, 3 insertions(+), 1 deletion(-)\n',
  );
});
