// Checks every form against generated programs with real compilers. CONTRIBUTING.md describes the options.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { compileAndRun, stopCompilers } from './compilers';
import * as served from './compilers/client';
import { generateTrials } from './generator/generate';
import { Runner } from './generator/runner';
import { describe, isFailure, shareOf, summarize } from './generator/summary';
import { type Verdict, judge } from './generator/verdicts';
import { wholeNumber } from './whole-number';

const TRIALS_AT_ONCE = 500;
const LEAST_FIXED_BY_AUTO = 0.98;

/** Writes the program before and after, with the verdict on top. */
function save(folder: string, verdict: Verdict): void {
  const listing = (files: Verdict['files']): string =>
    Object.entries(files)
      .map(([file, text]) => `// file: ${file}\n${text}`)
      .join('\n');
  const { trial, form, status, files } = verdict;
  const parts = [describe(verdict), `==== before, for Scala ${trial.versions.join(', ')}`, listing(trial.files)];
  if (listing(files) !== listing(trial.files)) parts.push('==== after', listing(files));
  fs.mkdirSync(path.join(folder, status), { recursive: true });
  fs.writeFileSync(path.join(folder, status, `${form}-${trial.name}.txt`), parts.join('\n'));
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      groups: { type: 'string', default: '2000' },
      chains: { type: 'string', default: '400' },
      seed: { type: 'string', default: '1' },
      form: { type: 'string' },
      only: { type: 'string' },
      cache: { type: 'string' },
      save: { type: 'string' },
    },
  });
  const order = {
    groups: wholeNumber('groups', values.groups),
    chains: wholeNumber('chains', values.chains),
    seed: wholeNumber('seed', values.seed),
  };
  const trials = generateTrials(order).filter(({ name }) => values.only?.split(',').includes(name) ?? true);
  const compile = process.env.SCALA_COMPILERS_SOCKET ? served.compileAndRun : compileAndRun;
  const runner = new Runner(compile, values.cache);

  const verdicts: Verdict[] = [];
  for (let start = 0; start < trials.length; start += TRIALS_AT_ONCE) {
    const latest = await judge(runner, trials.slice(start, start + TRIALS_AT_ONCE), values.form?.split(','));
    for (const verdict of latest) {
      if (values.save) save(values.save, verdict);
      if (isFailure(verdict)) console.error(`${describe(verdict)}\n`);
    }
    verdicts.push(...latest);
    console.error(`${Math.min(start + TRIALS_AT_ONCE, trials.length)} of ${trials.length} programs`);
  }
  if (verdicts.length === 0) throw new Error('The options leave nothing to try');
  console.log(summarize(verdicts));
  const automatic = verdicts.filter(({ form }) => form === 'auto');
  if (verdicts.some(isFailure) || shareOf(automatic, 'fixed') < LEAST_FIXED_BY_AUTO) process.exitCode = 1;
}

main()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 2;
  })
  .finally(stopCompilers);
