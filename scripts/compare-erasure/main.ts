// Reads every class of a classpath, and compares our erasure of each method with the descriptor in its class file.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { SCALA_VERSIONS } from '../../src/model/source';
import { versionOfJars } from '../../src/workspace/classpath/entries';
import { ErasureComparison } from './compare';

const USAGE = `Usage: npm run compare-erasure -- <classpath> [options]
  <classpath>              jars and class folders as for java, or @file
  --scala 2.12|2.13|3      the version that uses them; by default that of the jars, or 2.13
  --only <pattern>         compares the entries whose name matches; the others are only looked into
  --unknown                lists the unknown methods too`;

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      scala: { type: 'string' },
      only: { type: 'string', default: '' },
      unknown: { type: 'boolean', default: false },
    },
  });
  const [classpath, ...rest] = positionals;
  if (!classpath || rest.length > 0) throw new Error(USAGE);
  const text = classpath.startsWith('@') ? fs.readFileSync(classpath.slice(1), 'utf8').trim() : classpath;
  const entries = text.split(path.delimiter).flatMap((entry) => (entry ? path.resolve(entry) : []));
  const version = SCALA_VERSIONS.find((each) => each === (values.scala ?? versionOfJars(entries) ?? '2.13'));
  if (!version) throw new Error(USAGE);
  const chosen = entries.filter((entry) => new RegExp(values.only).test(path.basename(entry)));
  if (chosen.length === 0) throw new Error(`No entry's name matches ${values.only}`);

  const comparison = new ErasureComparison(entries, version, (remark, describe) => {
    if (remark !== 'unknown' || values.unknown) console.log(`${remark}: ${describe()}`);
  });
  for (const entry of chosen) comparison.compare(entry);
  const { classes, stubs, unreadable, broken, equal, unknown, different, absent } = comparison.counts;
  console.log(
    `Entries: ${chosen.length}; classes: ${classes}, ${unreadable} unreadable; stubs: ${stubs}, ${broken} broken`,
  );
  console.log(
    `Methods on Scala ${version}: ${equal} equal, ${unknown} unknown, ${different} different, ${absent} absent`,
  );
  if (unreadable + broken + different > 0) process.exitCode = 1;
}

try {
  main();
} catch (error) {
  console.error(error instanceof Error && error.constructor === Error ? error.message : error);
  process.exitCode = 2;
}
