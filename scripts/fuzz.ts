// Fuzzes the readers of sources and of libraries for longer than the tests do:
// npm run fuzz -- [--runs N] [--seed N] [--only <part of a reader's name>] [--classpath <jars to damage>]
import path from 'node:path';
import { parseArgs } from 'node:util';
import { compiledFilesIn, usualJars } from './fuzz/compiled-files';
import { LIBRARY_FUZZERS } from './fuzz/library-properties';
import { FUZZERS } from './fuzz/properties';

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '200000' },
    seed: { type: 'string', default: String(Date.now() >>> 0) },
    only: { type: 'string', default: '' },
    classpath: { type: 'string' },
  },
});
const settings = { numRuns: Number(values.runs), seed: Number(values.seed) };
if (!Number.isInteger(settings.seed) || !(settings.numRuns > 0))
  throw new Error('--runs and --seed take whole numbers');

function chosen<Fuzzer>(fuzzers: Readonly<Record<string, Fuzzer>>): [string, Fuzzer][] {
  return Object.entries(fuzzers).filter(([name]) => name.toLowerCase().includes(values.only.toLowerCase()));
}

/** `fuzz` says what was passed. */
function report(name: string, fuzz: () => string): void {
  try {
    console.log(`The ${name} passed ${fuzz()} with seed ${settings.seed}.`);
  } catch (error) {
    console.error(`The ${name} failed.`, error);
    process.exitCode = 1;
  }
}

async function main(): Promise<void> {
  const [ofSources, ofLibraries] = [chosen(FUZZERS), chosen(LIBRARY_FUZZERS)];
  if (ofSources.length + ofLibraries.length === 0)
    throw new Error(`--only takes a part of: ${Object.keys({ ...FUZZERS, ...LIBRARY_FUZZERS }).join(', ')}`);
  for (const [name, fuzz] of ofSources) {
    report(name, () => {
      fuzz(settings);
      return `${settings.numRuns} texts`;
    });
  }
  if (ofLibraries.length === 0) return;
  const files = compiledFilesIn(values.classpath?.split(path.delimiter) ?? (await usualJars()));
  for (const [name, fuzz] of ofLibraries) {
    report(name, () => {
      const { read, unreadable } = fuzz(files, settings);
      return `${read + unreadable} damaged files, ${unreadable} of them unreadable,`;
    });
  }
}

void main();
