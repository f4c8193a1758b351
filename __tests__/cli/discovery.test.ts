import fs from 'node:fs';
import path from 'node:path';
import { discover } from '../../src/workspace/files/discover';
import { resolveScope } from '../../src/workspace/files/scope';
import { Project } from './support/project';

const withFiles = (names, others = {}) =>
  new Project({ ...Object.fromEntries(names.map((name) => [name, ''])), ...others });

function found(project, ...paths) {
  const { files } = discover(resolveScope(paths.length > 0 ? paths : ['.'], project.root));
  const names = (wanted) =>
    files.filter(({ withinPaths }) => withinPaths === wanted).map((file) => path.relative(project.root, file.path));
  return { selected: names(true), context: names(false) };
}

test('ignores exactly what git ignores', () => {
  const names = ['A', 'gen/A', 'a/gen/B', 'a/Old', 'a/OldButGold', 'a/b/Old', 'top/A', 'a/top/A', 'docs/A', 'docs/Keep']
    .concat(['x/y/z/Deep', 'x/Deep', 'T1', 'TX', 'a/Local', 'Local', 'GEN/Upper', '#Hash', 'sp ace/A', 'private/A'])
    .map((name) => `${name}.scala`);
  const project = withFiles(names, {
    '.gitignore':
      'gen/\r\nOld*.scala\n/top\ndocs/*\n!docs/Keep.scala\nx/**/Deep.scala\nT[0-9].scala\n\\#*\nsp\\ ace  \n',
    'a/.gitignore': '# a comment\n!OldButGold.scala\nLocal.scala',
  });
  project.git('init', '--quiet');
  project.write('.git/info/exclude', 'private');
  const byGit = project.git('ls-files', '--others', '--exclude-standard', '*.scala').trim().split('\n');
  expect(byGit).toHaveLength(7);
  expect(found(project).selected).toEqual(byGit);
  expect(found(project, 'a').selected).toEqual(byGit.filter((file) => file.startsWith('a/')));
});

test('reads an ignored file or folder that is named', () => {
  const project = withFiles(['.git/HEAD', 'gen/A.scala', 'gen/B.scala'], { '.gitignore': 'gen' });
  expect(found(project, 'gen').selected).toEqual(['gen/A.scala', 'gen/B.scala']);
  expect(found(project, 'gen/A.scala')).toEqual({ selected: ['gen/A.scala'], context: [] });
});

test('skips build output, but not packages of the same names', () => {
  const sources = ['app/src/A.scala', 'run.sc', 'src/main/scala/build/A.scala', 'src/main/scala/io/out/A.scala'];
  sources.push('src/main/scala/target/A.scala');
  const output = ['target/A.scala', 'project/target/A.scala', 'app/target/A.scala', 'out/core/A.scala'];
  output.push('.bloop/A.scala', '.metals/A.scala', 'web/node_modules/a/A.scala', 'lib/build/A.scala', 'src/._A.scala');
  const project = withFiles([...sources, ...output, 'build.sbt', 'lib/build.gradle']);
  expect(found(project).selected).toEqual(sources);
  expect(found(project, 'src/main/scala/io').selected).toEqual(['src/main/scala/io/out/A.scala']);
});

test.each([
  [
    ['.git/HEAD', 'mod/build.sbt'],
    ['mod/B.java', 'other/C.scala'],
  ],
  [['mod/build.sbt'], ['mod/B.java']],
  [[], []],
])('with %j the context is %j', (markers, context) => {
  const project = withFiles([...markers, 'mod/src/A.scala', 'mod/B.java', 'other/C.scala']);
  expect(found(project, 'mod/src')).toEqual({ selected: ['mod/src/A.scala'], context });
});

test('survives loops, and counts a file that is reached twice once', () => {
  const project = withFiles(['.git/HEAD', 'a/A.scala', 'b/B.scala', 'c/C.scala']);
  const links = {
    'a/up': '..',
    'a/self': 'self',
    'a/b': '../b',
    'b/a': '../a',
    'a/Alias.scala': 'A.scala',
    above: '..',
  };
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, project.path(link));
  expect(found(project, '.', 'a', 'a/Alias.scala').selected).toEqual(['a/A.scala', 'b/B.scala', 'c/C.scala']);
  expect(found(project, 'a')).toEqual({ selected: ['a/A.scala', 'b/B.scala'], context: ['c/C.scala'] });
});

test('lists links that lead nowhere or to a folder outside the project', () => {
  const project = withFiles(['A.scala']);
  fs.symlinkSync('Missing.scala', project.path('B.scala'));
  fs.symlinkSync(withFiles(['C.scala']).root, project.path('vendor'));
  const { files, unreadable, linksOut } = discover(resolveScope(['.'], project.root));
  expect(files.map((file) => file.path)).toEqual([project.path('A.scala')]);
  expect(unreadable).toEqual([{ path: project.path('B.scala'), reason: expect.stringContaining('leads nowhere') }]);
  expect(linksOut).toEqual([project.path('vendor')]);
});
