import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { BIN, clash, DEAD_DEFAULT, Project } from './support/project';

describe('--format sarif', () => {
  const ajv = new Ajv({ strict: false, unicodeRegExp: false });
  addFormats(ajv);
  const validate = ajv.compile(sarifSchema);
  function sarifRun(project) {
    const log = JSON.parse(project.run('check', '--format', 'sarif', '--scala', '3').stdout);
    validate(log);
    expect(validate.errors).toBeNull();
    return log.runs[0];
  }

  test('is valid, with findings and skipped files', () => {
    const project = new Project({ 'my café/#1.scala': clash(), 'Pages.scala': DEAD_DEFAULT, 'Bad.scala': '/* open' });
    const { results, invocations, tool } = sarifRun(project);
    const at = (uri) => [{ physicalLocation: { artifactLocation: { uri } } }];
    expect(results).toMatchObject([
      { ruleId: 'dead-default', level: 'warning', locations: at('Pages.scala') },
      { ruleId: 'erasure-clash', level: 'error', locations: at('my%20caf%C3%A9/%231.scala') },
    ]);
    expect(tool.driver.rules.map(({ id }) => id)).toContain('erasure-clash');
    expect(invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ locations: at('Bad.scala') }] },
    ]);
  });

  test('its fix is what `fix` writes', () => {
    const source = clash().replace('codes', '/* 🎉 */ codes');
    const project = new Project({ 'A.scala': source });
    const { replacements } = sarifRun(project).results[0].fixes[0].artifactChanges[0];
    const offset = (line, column) => source.split(/(?<=\n)/, line - 1).join('').length + column - 1;
    const applied = replacements.reduceRight(
      (text, { deletedRegion: at, insertedContent }) =>
        text.slice(0, offset(at.startLine, at.startColumn)) +
        insertedContent.text +
        text.slice(offset(at.endLine, at.endColumn)),
      source,
    );
    project.run('fix', '--scala', '3');
    expect(applied).toBe(project.read('A.scala'));
  });

  test('its fingerprints outlive moved lines, and differ between findings', () => {
    const fingerprints = (text) =>
      sarifRun(new Project({ 'A.scala': text })).results.map((it) => it.partialFingerprints);
    const [a, b] = fingerprints(clash('A') + clash('B'));
    expect(a).not.toEqual(b);
    expect(fingerprints(`\n\n${clash('B')}${clash('A')}`)).toEqual([b, a]);
  });

  test('a name makes no link and no placeholder', () => {
    const project = new Project({ 'A.scala': clash().replaceAll('add', '`[see](1) {0}`') });
    const { text } = sarifRun(project).results[0].message;
    expect(text).toContain('\\[see\\](1) {{0}}');
    expect(text).not.toContain('[see]');
  });
});

describe('--format github', () => {
  test('annotates findings and skipped files by their path from the checkout', () => {
    const project = new Project({ 'app/A.scala': clash(), 'app/Bad.scala': '/* open' });
    const settings = { cwd: 'app', env: { GITHUB_WORKSPACE: project.root } };
    const { status, stdout } = project.exec(process.execPath, [BIN, 'check', '--format', 'github'], settings);
    expect(status).toBe(2);
    expect(stdout.split('\n')).toEqual([
      expect.stringMatching(/^::error file=app\/A.scala,line=3,.*title=scala-overloads%3A erasure-clash::.*%0Afix: /),
      expect.stringMatching(/^::error file=app\/Bad.scala,line=1,/),
      '',
    ]);
  });

  test('prints the total, and the places of the findings that GitHub will not show', () => {
    const names = Array.from({ length: 12 }, (_, index) => `##[S${String(index).padStart(2, '0')}`);
    const files = Object.fromEntries(names.map((name, index) => [`${name}.scala`, clash(`S${index}`)]));
    const project = new Project({ ...files, 'Pages.scala': DEAD_DEFAULT });
    const lines = project.run('check', '--format', 'github').stdout.trimEnd().split('\n');
    expect(lines.filter((line) => line.startsWith('::'))).toHaveLength(13);
    expect(lines.slice(13)).toEqual([
      expect.stringContaining('leaves out 2'),
      expect.stringMatching(/^error ## \[S10.scala:3: .*\[erasure-clash\]$/),
      expect.stringMatching(/^error ## \[S11.scala:3: /),
      'Found 12 errors and 1 warning.',
    ]);
    expect(project.run('check', '--format', 'github', 'Pages.scala').stderr).toBe('Found 1 warning.\n');
  });

  test('a name starts no command and sets no property', () => {
    const project = new Project({ 'a,line=9::\n::stop.scala': clash().replaceAll('add', '`%0A::warning::\x1b`') });
    const { stdout } = project.run('check', '--format', 'github');
    expect(stdout).toMatch(/^::error file=a%2Cline=9%3A%3A%0A%3A%3Astop.scala,line=3,[^\n]*\n$/);
    expect(stdout).toContain('%250A::warning::\\u001b');
  });
});

test.each([
  ['.', 'checkout'],
  ['checkout', '.'],
  ['checkout/app', '.'],
])("paths start at git's root when a step in %s checks %s", (cwd, target) => {
  const workspace = new Project({ 'checkout/app/A.scala': clash() });
  workspace.git('init', '--quiet', 'checkout');
  const report = (format: string): string =>
    workspace.exec(process.execPath, [BIN, 'check', '--format', format, target], {
      cwd,
      env: { GITHUB_WORKSPACE: workspace.root },
    }).stdout;
  expect(report('github')).toMatch(/^::error file=app\/A.scala,/);
  const [{ results, originalUriBaseIds }] = JSON.parse(report('sarif')).runs;
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('app/A.scala');
  expect(originalUriBaseIds['%SRCROOT%'].uri).toMatch(/\/checkout\/$/);
});
