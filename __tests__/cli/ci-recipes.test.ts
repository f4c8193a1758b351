import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { codeBlocks } from './support/docs';
import { CHECKOUT, clash, CLEAN, Project } from './support/project';

const [workflow, sarifPermissions, sarifSteps, preCommitConfig] = codeBlocks('ci.md', 'yaml').map((code) =>
  parse(code),
);

describe('the steps in the manual', () => {
  function runCheckStep(steps) {
    const runnerTemp = new Project();
    fs.symlinkSync(CHECKOUT, runnerTemp.path('scala-overloads'));
    const project = new Project({ 'src/A.scala': clash() });
    const env = { RUNNER_TEMP: runnerTemp.root, GITHUB_WORKSPACE: project.root };
    return { project, ...project.exec('sh', ['-ec', steps.find(({ name }) => name === 'Check').run], { env }) };
  }

  test('annotate a clash and fail', () => {
    const { status, stdout } = runCheckStep(workflow.jobs.check.steps);
    expect({ status, stdout }).toEqual({ status: 1, stdout: expect.stringMatching(/^::error file=src\/A.scala,/) });
  });

  test('have the permissions that the upload needs in a private repository', () => {
    expect(sarifPermissions.permissions).toEqual({ actions: 'read', contents: 'read', 'security-events': 'write' });
    expect(sarifSteps[1].uses).toBe('github/codeql-action/upload-sarif@v4');
  });

  test('write the file that they upload', () => {
    const { project } = runCheckStep(sarifSteps);
    expect(JSON.parse(project.read(sarifSteps[1].with.sarif_file)).runs[0].results).toHaveLength(1);
  });
});

test('the pre-commit hooks check and fix the staged Scala files', () => {
  const hooks = parse(fs.readFileSync(path.join(CHECKOUT, '.pre-commit-hooks.yaml'), 'utf8'));
  const project = new Project({ 'A.scala': clash('A'), 'b.sc': CLEAN, 'Unstaged.scala': clash(), 'build.sbt': '' });
  const runHook = (wanted) => {
    const { entry, files } = hooks.find(({ id }) => id === wanted);
    const staged = ['A.scala', 'b.sc', 'build.sbt'].filter((file) => new RegExp(files).test(file));
    return project.run(...entry.replace(/^scala-overloads /, '').split(' '), ...staged).status;
  };
  const checkId = preCommitConfig.repos[0].hooks[0].id;
  expect([runHook(checkId), runHook('scala-overloads-fix'), runHook(checkId)]).toEqual([1, 0, 0]);
  expect(project.read('Unstaged.scala')).toBe(clash());
});

test('a staged file whose name starts with a dash is a path', () => {
  const project = new Project({ '-x.scala': clash('X'), '--y/Y.scala': clash('Y'), 'Z.scala': clash('Z') });
  expect(project.flagged('-x.scala', '--y/Y.scala')).toEqual(['--y/Y.scala', '-x.scala']);
});
