// Fuzzes the lexer and the outlines for longer than the tests do: npm run fuzz -- [--runs N] [--seed N]
import { parseArgs } from 'node:util';
import { FUZZERS } from './fuzz/properties';

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '200000' }, seed: { type: 'string', default: String(Date.now() >>> 0) } },
});
const settings = { numRuns: Number(values.runs), seed: Number(values.seed) };
if (!Number.isInteger(settings.seed) || !(settings.numRuns > 0))
  throw new Error('--runs and --seed take whole numbers');

for (const [name, fuzz] of Object.entries(FUZZERS)) {
  try {
    fuzz(settings);
    console.log(`The ${name} passed ${settings.numRuns} texts with seed ${settings.seed}.`);
  } catch (error) {
    console.error(`The ${name} failed.`, error);
    process.exitCode = 1;
  }
}
