import Ajv from 'ajv';
import schema from '../../schema/scala-overloads.schema.json';
import { CONFIG_KEYS } from '../../src/workspace/settings/config';
import { FORM_IDS, RULE_IDS } from '../../src/model/ids';
import { codeBlocks } from './support/docs';
import { clash, Project } from './support/project';

const configured = (config, files: object = { 'A.scala': clash() }) =>
  new Project({ 'scala-overloads.json': JSON.stringify(config), ...files });
const isValid = new Ajv().compile(schema);

test('the schema names every key, rule and form', () => {
  expect(Object.keys(schema.properties)).toEqual(CONFIG_KEYS);
  expect(Object.keys(schema.properties.rules.properties)).toEqual(RULE_IDS);
  expect(schema.properties.form.enum).toEqual(['auto', ...FORM_IDS]);
});

test('the example in the manual is valid', () => {
  const config = JSON.parse(codeBlocks('configuration.md', 'json')[0]);
  expect([isValid(config), configured(config).run('check').status]).toEqual([true, 1]);
});

test('sets the versions, and --scala overrules it', () => {
  const config = { $schema: 'schema.json', scala: ['2.13.18', '3'] };
  expect(isValid(config)).toBe(true);
  const project = configured(config);
  expect(project.json('check').versions).toMatchObject([{ versions: ['2.13', '3'], origin: 'scala-overloads.json' }]);
  expect(project.json('check', '--scala', '2.12').versions).toMatchObject([{ versions: ['2.12'], origin: '--scala' }]);
});

test('sets the form that is tried first, and falls back from it', () => {
  const formOf = (config) => configured(config).json('fix').fixed[0].form;
  expect(formOf({ scala: '3', form: 'dummy-implicit' })).toBe('dummy-implicit');
  expect(formOf({ scala: '2.13', form: 'target-name' })).toBe('dummy-implicit');
  expect(formOf({ scala: '3' })).toBe('target-name');
});

test('sets levels; a rule that is off runs when it is named', () => {
  const withLevel = (level) => configured({ rules: { 'erasure-clash': level } });
  expect(withLevel('warning').json('check').findings).toMatchObject([{ level: 'warning' }]);
  expect(withLevel('info').run('check').status).toBe(0);
  expect(withLevel('off').flagged()).toEqual([]);
  expect(withLevel('off').flagged('--rule', 'erasure-clash')).toEqual(['A.scala']);
});

test('excluded files are read for context, and are neither reported nor rewritten', () => {
  const generated = `package object gen { type Codes = List[Int] }\n${clash('Generated')}`;
  const files = { 'gen/package.scala': generated, 'app/A.scala': clash().replace('List[Int]', 'gen.Codes') };
  const project = configured({ exclude: ['/gen'] }, files);
  expect(project.json('check').findings).toMatchObject([{ file: 'app/A.scala', level: 'error' }]);
  expect(project.runIn('gen', 'check', 'package.scala')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Every file is excluded'),
  });
  expect(project.flagged('--exclude', './app')).toEqual([]);
  expect(project.run('fix').status).toBe(0);
  expect(project.read('gen/package.scala')).toBe(generated);
});

test.each([
  [{ exlude: [] }, 'unknown key "exlude". Did you mean "exclude"?'],
  [{ rules: { 'dead-defaults': 'off' } }, 'unknown rule "dead-defaults". Did you mean "dead-default"?'],
  [{ rules: { 'dead-default': 'warn' } }, 'unknown level "warn". Did you mean "warning"?'],
  [{ rules: [] }, '"rules" must hold a JSON object'],
  [{ scala: ['2.14'] }, 'unknown Scala version "2.14"'],
  [{ form: 'dummy' }, 'unknown form "dummy". Did you mean "dummy-implicit"?'],
  [{ exclude: [1] }, 'a pattern in "exclude" must be a string'],
  [[], 'the file must hold a JSON object'],
])('the tool and the schema refuse %j', (config, message) => {
  expect(isValid(config)).toBe(false);
  const stderr = expect.stringContaining(`scala-overloads.json: ${message}`);
  expect(configured(config).run('check')).toMatchObject({ status: 2, stderr });
});

test('names the line of broken JSON, and a file that is missing', () => {
  const project = new Project({ 'A.scala': clash(), 'other.json': '\ufeff{\n  "scala": "3",\n}' });
  expect(project.run('check', '--config', 'other.json').stderr).toMatch(/other.json: not valid JSON: .* line 3/);
  expect(project.run('check', '--config', 'none.json').stderr).toContain('none.json: no such file');
});
