// Compares the resolver with real compilers on drawn calls, which need not compile. CONTRIBUTING.md describes the options.
import { parseArgs } from 'node:util';
import { SCALA_VERSIONS } from '../../src/model/source';
import { compileAndRun, stopCompilers } from '../compilers';
import * as served from '../compilers/client';
import { wholeNumber } from '../whole-number';
import { STATUSES, compareResolver, describeComparison } from './compare';
import { drawSets } from './draw';

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      seed: { type: 'string', default: '1' },
      calls: { type: 'string', default: '2000' },
      scala: { type: 'string' },
      open: { type: 'boolean', default: false },
    },
  });
  const versions = SCALA_VERSIONS.filter((version) => version === (values.scala ?? version));
  if (versions.length === 0) throw new Error(`--scala needs one of ${SCALA_VERSIONS.join(', ')}`);
  const sets = drawSets(wholeNumber('seed', values.seed), wholeNumber('calls', values.calls));
  const compile = process.env.SCALA_COMPILERS_SOCKET ? served.compileAndRun : compileAndRun;

  const summaries: string[] = [];
  for (const version of versions) {
    const comparisons = await compareResolver(compile, version, sets);
    for (const comparison of comparisons) {
      const { status } = comparison;
      if (status === 'wrong') process.exitCode = 1;
      if (status === 'wrong' || (status === 'open' && values.open))
        console.log(`${status} on ${version}: ${describeComparison(comparison)}\n`);
    }
    const counts = STATUSES.map((status) => `${comparisons.filter((each) => each.status === status).length} ${status}`);
    const accepted = comparisons.filter(({ theirs }) => theirs.kind === 'chosen').length;
    summaries.push(`Scala ${version} resolves ${accepted} of ${comparisons.length} calls. We: ${counts.join(', ')}`);
  }
  console.log(summaries.join('\n'));
}

main()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 2;
  })
  .finally(stopCompilers);
