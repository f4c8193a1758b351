// Installs the package as a user would. npm takes the dependencies from its cache, or else from its registry.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeBlocks } from './cli/support/docs';
import { CHECKOUT, clash, Project } from './cli/support/project';

const NOT_IN_A_CLONE = ['.git', 'node_modules', 'dist', 'coverage'];
const BUILD_TOOL = /(^|-)(cc|c\+\+|gcc|g\+\+|clang|g?make|python)/;
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
jest.setTimeout(900_000);

/** The user's own settings, with a PATH that has no compiler, no make and no Python. */
function environmentWithoutCompiler() {
  const tools = new Project();
  const programs = process.env.PATH.split(path.delimiter)
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) => fs.readdirSync(folder).map((name): [string, string] => [name, path.resolve(folder, name)]));
  for (const [name, program] of new Map(programs.reverse())) {
    if (!BUILD_TOOL.test(name)) fs.symlinkSync(program, tools.path(name));
  }
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(package|config_local_prefix)/.test(name));
  return { ...Object.fromEntries(inherited), PATH: tools.root, CXX: 'false', CC: 'false' };
}

const env = environmentWithoutCompiler();
const runIn = (project, command, ...args) =>
  execFileSync(command, args, { cwd: project.root, env, encoding: 'utf8', stdio: 'pipe' });

/** Packing builds, and must not rebuild the `dist` that other tests are running. */
function cloneOfCheckout() {
  const clone = new Project();
  const filter = (file) => !NOT_IN_A_CLONE.includes(path.relative(CHECKOUT, file));
  fs.cpSync(CHECKOUT, clone.root, { recursive: true, filter });
  return clone.commitAll();
}

function expectToWork(user) {
  user.write('src/Store.scala', clash());
  expect(runIn(user, 'npm', 'exec', '--no', '--', 'scala-overloads', 'fix', '--scala', '2.13', 'src')).toContain(
    'Fixed 1',
  );
  expect(user.read('src/Store.scala')).toContain('DummyImplicit');
  user.write('generate.mjs', codeBlocks('api.md', 'js')[0]);
  expect(runIn(user, 'node', 'generate.mjs')).toMatch(/^Store.scala:3: [^]*@targetName/);
}

test('from a tarball it fixes a clash, and its API has types', () => {
  const clone = cloneOfCheckout();
  fs.symlinkSync(path.join(CHECKOUT, 'node_modules'), clone.path('node_modules'));
  const tarball = runIn(clone, 'npm', 'pack', '--silent').trim().split('\n').at(-1);
  const user = new Project({ 'package.json': '{}' });
  runIn(user, 'npm', ...INSTALL, clone.path(tarball));
  expectToWork(user);

  user.write(
    'typed.ts',
    `import { fix, type ReportedFinding } from 'scala-overloads';
    export const left: readonly ReportedFinding[] = fix({}, { scala: '3' }).findings;
    // @ts-expect-error There is no such form.
    fix({}, { form: 'magnets' });`,
  );
  const tsc = require.resolve('typescript/bin/tsc');
  expect(runIn(user, 'node', tsc, '--noEmit', '--strict', '--module', 'nodenext', 'typed.ts')).toBe('');
});

test('from a local git URL it fixes a clash', () => {
  const user = new Project({ 'package.json': '{}' });
  runIn(user, 'npm', ...INSTALL, `git+${pathToFileURL(cloneOfCheckout().root)}`);
  expectToWork(user);
});
