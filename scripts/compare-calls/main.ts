// Compares what we take each call of an overloaded method to mean with what a real compiler resolves it to.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Libraries } from '../../src/libraries/classpath';
import { SCALA_VERSIONS } from '../../src/model/source';
import { readSourceFile } from '../../src/workspace/files/read-file';
import { type Sources, compileAndRun, stopCompilers } from '../compilers';
import { COMPILERS, resolveLibraries } from '../compilers/classpath';
import { cached } from './cache';
import { compareCalls, projectOf } from './compare';
import { compilerUses, pluginSource, withSlashes } from './compiler-uses';
import { describeComparison, summarize, withStatus } from './report';

const USAGE = `Usage: npm run compare-calls -- <folder> [options]
  --scala 2.12|2.13|3      the compiler; 2.13 by default
  --classpath <jars>       what the sources depend on, as for java
  --library <g:a:v>        the same from Maven; g::a:v adds the Scala version. Repeat it for each
  --no-classpath           gives those to the compiler alone, and not to our resolver
  --option=<flag>          for the compiler. Repeat it for each
  --cache <file>           keeps the compiler's answers for the next run
  --unknown                lists the unknown calls too`;

function readSources(folder: string): Sources {
  const files = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(scala|java)$/.test(entry.name))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
  return Object.fromEntries(files.map((file) => [withSlashes(path.relative(folder, file)), readSourceFile(file).text]));
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      scala: { type: 'string', default: '2.13' },
      classpath: { type: 'string', default: '' },
      'no-classpath': { type: 'boolean', default: false },
      library: { type: 'string', multiple: true, default: [] },
      option: { type: 'string', multiple: true, default: [] },
      cache: { type: 'string' },
      unknown: { type: 'boolean', default: false },
    },
  });
  const [folder, ...rest] = positionals;
  const version = SCALA_VERSIONS.find((each) => each === values.scala);
  if (!version || !folder || rest.length > 0 || !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(USAGE);

  const sources = readSources(folder);
  const { classpath, library: libraries, option: options } = values;
  const inputs = [COMPILERS[version].release, await pluginSource(version), classpath, libraries, options, sources];
  const given = classpath.split(path.delimiter).filter(Boolean);
  const jars = [...given.map((jar) => path.resolve(jar)), ...(await resolveLibraries(version, libraries))];
  const uses = await cached(values.cache, inputs, () =>
    compilerUses(compileAndRun, { version, sources, jars, options }),
  );
  await stopCompilers();

  const seen = values['no-classpath'] ? undefined : new Libraries(console.error).classpath(jars);
  const comparisons = compareCalls(projectOf(version, sources, seen).view(version), uses);
  const wrong = withStatus(comparisons, 'wrong');
  for (const comparison of [...(values.unknown ? withStatus(comparisons, 'unknown') : []), ...wrong])
    console.log(`${describeComparison(sources, comparison)}\n`);
  console.log(summarize(comparisons));
  if (wrong.length > 0) process.exitCode = 1;
}

main()
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 2;
  })
  .finally(stopCompilers);
