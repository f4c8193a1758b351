// A journal that `fix` did not leave here must not make it write anything.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { BIN, CLEAN, Project } from './support/project';

const JOURNAL = '.scala-overloads/journal';
const OTHER_TEXT = '// from the journal\n';

/** Claims that `file`, which holds `CLEAN`, held another text before a fix. */
function journalFor(file: string): string {
  const afterDigest = createHash('sha256').update(CLEAN).digest('hex');
  const files = [{ path: file, beforeLength: OTHER_TEXT.length, afterDigest }];
  return `${JSON.stringify({ version: 1, files })}\n${OTHER_TEXT}`;
}

test.each([
  ['../outside.txt', 'is outside the project'],
  ['../Outside.scala', 'is outside the project'],
  ['up/Outside.scala', 'is outside the project'],
  ['notes.txt', 'is no Scala source'],
  ['Alias.scala', 'is reached through a symbolic link'],
])('a journal that names %s is refused', (file, reason) => {
  const names = ['outside.txt', 'Outside.scala', 'app/notes.txt', 'app/A.scala'];
  const around = new Project(Object.fromEntries(names.map((name) => [name, CLEAN])));
  around.write(`app/${JOURNAL}`, journalFor(file));
  fs.symlinkSync('..', around.path('app/up'));
  fs.symlinkSync('notes.txt', around.path('app/Alias.scala'));
  expect(around.runIn('app', 'fix')).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  expect(names.map((name) => around.read(name))).toEqual(names.map(() => CLEAN));
});

describe('a journal that came with a clone', () => {
  function cloned(journal: string): Project {
    const origin = new Project({ 'A.scala': CLEAN, 'sub/A.scala': '', [journal]: journalFor('A.scala') }).commitAll();
    const clone = new Project();
    clone.git('clone', '--quiet', origin.root, '.');
    return clone;
  }

  test('is refused', () => {
    const clone = cloned(JOURNAL);
    expect(clone.run('fix')).toMatchObject({ status: 2, stderr: expect.stringContaining('git tracks') });
    expect(clone.git('status', '--porcelain', '--ignored')).toBe('');
  });

  test('is refused where git cannot be asked', () => {
    const clone = cloned(JOURNAL);
    const result = clone.exec(process.execPath, [BIN, 'fix'], { env: { PATH: '' } });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('git cannot tell') });
    expect(clone.read('A.scala')).toBe(CLEAN);
  });

  test('is passed over in a subfolder', () => {
    const clone = cloned(`sub/${JOURNAL}`);
    expect(clone.run('fix')).toMatchObject({ status: 0, stderr: expect.stringContaining('git tracks') });
    expect(clone.git('status', '--porcelain', '--ignored')).toBe('');
  });
});

test('a journal above the repository is not its business', () => {
  const files = { 'Outside.scala': CLEAN, 'app/A.scala': CLEAN, [JOURNAL]: journalFor('Outside.scala') };
  const around = new Project(files);
  around.git('init', '--quiet', 'app');
  expect(around.runIn('app', 'fix')).toMatchObject({ status: 0, stderr: '' });
  expect(around.snapshot()).toEqual(files);
});

test('a link in place of the state folder is not written through', () => {
  const outside = new Project({ journal: 'mine' });
  const project = new Project({ 'A.scala': CLEAN });
  fs.symlinkSync(outside.root, project.path('.scala-overloads'));
  expect(project.run('fix')).toMatchObject({ status: 2, stderr: expect.stringContaining('is a symbolic link') });
  expect(outside.snapshot()).toEqual({ journal: 'mine' });
});
