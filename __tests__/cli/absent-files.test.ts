// Sources that git knows of but the disk lacks.
import { NAMED_CALL, Project, SWAPPED } from './support/project';

function repository(other: string = NAMED_CALL): Project {
  return new Project({ 'src/A.scala': SWAPPED, 'app/Main.scala': other, 'app/notes.txt': '' }).commitAll();
}

test.each(['--no-sparse-index', '--sparse-index'])('a call that is left out with %s holds a fix back', (flag) => {
  const project = repository();
  project.git('sparse-checkout', 'set', flag, 'src');
  const { status, stdout } = project.run('fix', '--form', 'rename');
  expect(stdout).toContain('it needs to change app/Main.scala');
  expect(stdout).toContain('Read from git for context: the sparse checkout leaves out 1 Scala file (app/Main.scala).');
  expect([status, project.snapshot()]).toEqual([1, { 'src/A.scala': SWAPPED }]);
});

test('a fix that no file outside a sparse checkout needs is made without a caveat', () => {
  const project = repository('object Main\n');
  project.git('sparse-checkout', 'set', 'src');
  expect(project.run('fix', '--form', 'rename').stdout).toContain('every call does what it did\n');
});

test('a file that git skips but the disk has is read from the disk', () => {
  const project = repository();
  project.git('update-index', '--skip-worktree', 'app/Main.scala');
  expect(project.run('fix', '--form', 'rename').stdout).not.toContain('sparse');
  expect(project.read('app/Main.scala')).toContain('sub(x = 5, y = 1)');
});

test('a partial clone fetches nothing, and the fix says what it has not seen', () => {
  const origin = repository();
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const project = new Project();
  project.git('clone', '--quiet', '--filter=blob:none', '--sparse', `file://${origin.root}`, '.');
  project.git('sparse-checkout', 'set', 'src');
  const objects = project.git('count-objects', '-v');
  const { stdout } = project.run('fix', '--form', 'rename');
  expect(stdout).toContain('as far as the sources on the disk show');
  expect(stdout).toContain('Not read: the sparse checkout leaves out 1 Scala file (app/Main.scala).');
  expect(project.git('count-objects', '-v')).toBe(objects);
});

test('a submodule that is not checked out is named, in the report and at the fix', () => {
  const library = new Project({ 'Main.scala': NAMED_CALL }).commitAll();
  const project = new Project({ 'A.scala': SWAPPED }).commitAll();
  project.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', library.root, 'lib');
  expect(project.commitAll().run('check').stdout).not.toContain('Not read');
  project.git('submodule', '--quiet', 'deinit', 'lib');
  expect(project.run('check').stdout).toContain('Not read: the checkout lacks 1 submodule (lib).');
  expect(project.run('fix', '--form', 'rename').stdout).toContain('note: calls in lib were not read');
});
