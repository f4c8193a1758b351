import fs from 'node:fs';
import path from 'node:path';
import { check, fix } from '../src';
import { FORM_IDS, RULE_IDS } from '../src/model/ids';
import { topics } from '../src/report/manual';
import { CHECKOUT, Project } from './cli/support/project';

test('every rule and form has a page', () => {
  expect(
    topics()
      .map(({ id }) => id)
      .sort(),
  ).toEqual([...RULE_IDS, ...FORM_IDS].sort());
});

test('the pages are what `npm run docs` writes', () => {
  const project = new Project({ '.prettierrc.json': fs.readFileSync(path.join(CHECKOUT, '.prettierrc.json')) });
  const script = path.join(CHECKOUT, 'scripts', 'write-manual.ts');
  expect(project.exec(process.execPath, [require.resolve('tsx/cli'), script]).status).toBe(0);
  for (const folder of ['docs/rules', 'docs/forms']) {
    const committed = fs
      .readdirSync(path.join(CHECKOUT, folder))
      .map((name) => [`${folder}/${name}`, fs.readFileSync(path.join(CHECKOUT, folder, name), 'utf8')]);
    expect(Object.fromEntries(committed)).toEqual(project.snapshot(folder));
  }
});

describe.each(topics())('$id', ({ id, kind, manual }) => {
  const { scala, rule, form, before, after } = manual.example;

  test('its example is what the tool does', () => {
    expect(kind === 'rule' ? rule : form).toBe(id);
    const sources = { 'Example.scala': before };
    const options = { scala, rules: [rule], form };
    expect(check(sources, options).findings.map((finding) => finding.rule)).toContain(rule);
    expect(fix(sources, options).files['Example.scala']).toBe(after ?? before);
  });

  test('explain prints it', () => {
    const { status, stdout } = new Project().run('explain', id);
    expect(status).toBe(0);
    const unindented = (text) => text.replace(/^ +/gm, '').trim();
    for (const part of [manual.summary, before, after ?? '']) expect(unindented(stdout)).toContain(unindented(part));
  });
});

test('explain lists every rule and form', () => {
  const { stdout } = new Project().run('explain');
  expect(stdout.match(/(?<=^ {2})\S+/gm)).toEqual(topics().map(({ id }) => id));
});
