import { generateTrials } from '../scripts/generator/generate';
import { Runner } from '../scripts/generator/runner';
import { describe as describeVerdict, isFailure, shareOf } from '../scripts/generator/summary';
import { printsExactly } from '../scripts/generator/trial';
import { judge } from '../scripts/generator/verdicts';
import { compileAndRun, describeWithCompilers } from './support/compilers';

test('a seed decides the programs, and a larger count only adds to them', () => {
  const filesOf = (groups, seed) => generateTrials({ groups, chains: 0, seed }).map(({ files }) => files);
  expect(filesOf(5, 7).slice(0, 3)).toEqual(filesOf(3, 7));
  expect(filesOf(3, 8)).not.toEqual(filesOf(3, 7));
});

describeWithCompilers('on generated programs', () => {
  test('every form keeps the meaning of every call, and `auto` fixes nearly all', async () => {
    const verdicts = await judge(new Runner(compileAndRun), generateTrials({ groups: 30, chains: 8, seed: 2 }));
    expect(verdicts.filter(isFailure).map(describeVerdict)).toEqual([]);
    const automatic = verdicts.filter(({ form }) => form === 'auto');
    expect(shareOf(automatic, 'fixed')).toBeGreaterThanOrEqual(0.95);
  });

  test('a function literal without types is no left operand of `+:` on Scala 2', async () => {
    const trials = generateTrials({ groups: 685, chains: 0, seed: 49 }).slice(-1);
    expect(Object.values(trials[0].files).join()).toContain('store.+:(n => n * 3)');
    const verdicts = await judge(new Runner(compileAndRun), trials, ['twin', 'auto']);
    expect(verdicts.map(({ status }) => status)).toEqual(['fixed', 'fixed']);
  });

  test('an error, a warning and a wrong result are each laid on their own program', async () => {
    const trialOf = ([name, statement]) => {
      const twin = { [`${name}/Calls.scala`]: `package ${name}\nobject Calls { def run(): Unit = { ${statement} } }` };
      return { name, versions: ['2.13', '3'], files: twin, twin, meaning: printsExactly(['1']), forms: [] };
    };
    const statements = {
      right: 'println(1)',
      rejected: 'println(missing)',
      warned: 'println(Stream(1).head)',
      wrong: 'println(2)',
      threw: 'sys.error("no")',
    };
    const verdicts = await judge(new Runner(compileAndRun), Object.entries(statements).map(trialOf));
    expect(verdicts.map(({ status, detail }) => [status, detail])).toEqual([
      ['fixed', ''],
      ['broken', expect.stringContaining('not found: value missing')],
      ['broken', expect.stringContaining('deprecated')],
      ['broken', expect.stringContaining('printed 2')],
      ['broken', expect.stringContaining('threw java.lang.RuntimeException: no')],
    ]);
  });
});

test('the programs have views, empty collections, bound receivers, and calls beside a conversion', () => {
  const texts = generateTrials({ groups: 300, chains: 0, seed: 1 }).map(
    ({ files }) => files[Object.keys(files).at(-1)],
  );
  const shapes = [/Sku\("/, /\bNil\b/, /List\.empty[,)]/, /Set\(\)/, /Map\.empty/, /\bNone[,)]/, /case Box\(store\)/];
  const receivers = [/case \(store, _\)/, /case Some\(store\)/, /store => /, /for \(store <- /];
  expect([...shapes, ...receivers].filter((shape) => !texts.some((text) => shape.test(text)))).toEqual([]);
  expect(texts.some((text) => /, times = 8\)[^]*, (?:6|25|50)\)/.test(text))).toBe(true);
});
