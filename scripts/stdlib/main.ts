// Writes stdlib/*.txt from the jars of the standard libraries and from the JDK. standard-table.ts describes the format.
import fs from 'node:fs';
import path from 'node:path';
import { stubText } from '../../src/libraries/stub-text';
import { distinct } from '../../src/model/collections';
import type { ScalaVersion } from '../../src/model/source';
import { resolveClasspaths } from '../compilers/classpath';
import { withoutAliases } from './aliases';
import { completeJdk, completeScala2, completeScala3 } from './built-ins';
import type { Layer } from './layer';
import { indexLines } from './name-index';
import { jdkModules, readLayer } from './read';
import { visiblePart } from './visible';

const TABLE_FOLDER = path.join(__dirname, '../../stdlib');

const JDK_MODULES =
  'base datatransfer desktop instrument logging management naming net.http prefs scripting sql transaction.xa xml'
    .split(' ')
    .map((name) => `java.${name}`);

/** Without what is internal, and the look and feel of Swing, which is large and which few programs name. */
function isExported(packageName: string): boolean {
  const isInternal = /\.(?:internal|java8|stdLibPatches|peer|plaf)(?:\.|$)/.test(packageName);
  return !isInternal && /^(?:scala|javax?|org\.w3c\.dom|org\.xml\.sax)(?:\.|$)/.test(packageName);
}

async function libraryJar(version: ScalaVersion): Promise<string[]> {
  const jars = (await resolveClasspaths(version)).library.split(path.delimiter);
  return jars.filter((jar) => path.basename(jar).startsWith(version === '3' ? 'scala3-' : 'scala-'));
}

function write(name: string, lines: readonly string[]): void {
  const file = path.join(TABLE_FOLDER, `${name}.txt`);
  fs.writeFileSync(file, distinct(lines).sort().join('\n') + '\n');
  console.log(`Wrote ${path.relative('.', file)}`);
}

async function main(): Promise<void> {
  const modules = jdkModules(JDK_MODULES);
  const jdk = completeJdk(readLayer(modules));
  const scala2 = async (version: '2.12' | '2.13'): Promise<Layer> =>
    withoutAliases(completeScala2(readLayer(await libraryJar(version), modules), version), [jdk]);
  const [scala212, scala213] = [await scala2('2.12'), await scala2('2.13')];
  const below = [scala213, jdk];
  const scala3 = withoutAliases(completeScala3(readLayer(await libraryJar('3'), modules), below), below);
  const index = Object.entries({ jdk, '2.12': scala212, '2.13': scala213, '3': scala3 }).flatMap(([name, whole]) => {
    const layer = visiblePart(whole, isExported);
    write(
      name,
      [...layer].map(([key, declarations]) => `${key}\t${stubText(declarations)}`),
    );
    return indexLines(name, layer);
  });
  write('names', index);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
