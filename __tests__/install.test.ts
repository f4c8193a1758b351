// Installs the package as a user would. npm takes the dependencies from its cache, or else from its registry.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse, stringify } from 'yaml';
import { codeBlocks } from './cli/support/docs';
import { CHECKOUT, clash, Project } from './cli/support/project';
import { describeWithPrograms } from './support/programs';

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
  const tarball = runIn(clone, 'npm', 'pack').trim();
  expect(tarball).toMatch(/^scala-overloads-[\d.]+\.tgz$/);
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
  runIn(user, 'npm', ...INSTALL, '--allow-git=root', `git+${pathToFileURL(cloneOfCheckout().root)}`);
  expectToWork(user);
});

test('globally from git, with the command of newer releases of pre-commit', () => {
  const prefix = new Project();
  const user = new Project({ 'Store.scala': clash() });
  const url = `git+${pathToFileURL(cloneOfCheckout().root)}`;
  execFileSync('npm', ['install', '--allow-git=root', '--install-links', '-g', url], {
    cwd: user.root,
    env: { ...env, NPM_CONFIG_PREFIX: prefix.root, npm_config_prefix: prefix.root, npm_config_prefer_offline: 'true' },
    stdio: 'pipe',
  });
  expect(runIn(user, prefix.path('bin/scala-overloads'), 'fix')).toContain('Fixed 1');
  expect(fs.readdirSync(prefix.path('lib/node_modules'))).toEqual(['scala-overloads']);
});

describeWithPrograms(['pre-commit'], 'pre-commit', () => {
  test('installs the hooks as the manual sets them up, and they check and fix what is staged', () => {
    const clone = cloneOfCheckout();
    const config = parse(codeBlocks('ci.md', 'yaml').find((code) => code.startsWith('repos:')));
    const [repo] = config.repos;
    Object.assign(repo, { repo: clone.root, rev: clone.git('rev-parse', 'HEAD').trim() });
    repo.hooks.push({ id: 'scala-overloads-fix' });
    // Otherwise pre-commit downloads a Node of its own where the user's lies in the home folder.
    config.default_language_version = { node: 'system' };
    const user = new Project({ '.pre-commit-config.yaml': stringify(config) }).commitAll();
    user.write('Staged.scala', clash('Staged'));
    user.git('add', '--all');
    user.write('Untracked.scala', clash());
    const hookEnv = { ...env, PRE_COMMIT_HOME: new Project().root, npm_config_prefer_offline: 'true' };
    const run = (hook: string) =>
      spawnSync('pre-commit', ['run', hook], { cwd: user.root, env: hookEnv, encoding: 'utf8' });

    expect(run('scala-overloads')).toMatchObject({ status: 1, stdout: expect.stringContaining('Found 1 error') });
    expect(run('scala-overloads-fix').stdout).toContain('files were modified by this hook');
    user.git('add', 'Staged.scala');
    expect(run('scala-overloads')).toMatchObject({ status: 0, stdout: expect.stringContaining('Passed') });
    expect(user.read('Untracked.scala')).toBe(clash());
  });
});

test('says what tree-sitter needs where its binary does not load', () => {
  const installed = new Project({ 'work/A.scala': clash().replace('List[String]', 'List[String] { def size: Int }') });
  for (const folder of ['bin', 'dist', 'stdlib', 'node_modules/tree-sitter', 'node_modules/node-gyp-build']) {
    fs.cpSync(path.join(CHECKOUT, folder), installed.path(folder), { recursive: true });
  }
  const binaries = fs.readdirSync(installed.root, { recursive: true, encoding: 'utf8' });
  for (const file of binaries.filter((name) => name.endsWith('.node'))) installed.write(file, 'not for this system');
  const { status, stderr } = installed.exec(process.execPath, ['bin/scala-overloads.js', 'check', 'work']);
  expect(stderr).toMatch(/^scala-overloads: cannot load the binaries of tree-sitter: .*\.node.*glibc.*GLIBCXX_3.4.29/);
  expect(status).toBe(2);
});
