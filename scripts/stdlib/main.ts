// Writes stdlib/*.txt from the jars of the standard libraries and from the JDK. StubTable.scala describes the format.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { SCALA_VERSIONS, type ScalaVersion } from '../../src/model/source';
import { COMPILERS, resolveClasspaths } from '../compilers/classpath';

const TABLE_FOLDER = path.join(__dirname, '../../stdlib');

/** Only a version's own compiler is sure to read its jars. Any of them reads the JDK. */
const GENERATORS: Record<ScalaVersion, { program: string; layers: string[] }> = {
  '2.12': { program: 'Scala2Table', layers: ['2.12'] },
  '2.13': { program: 'Scala2Table', layers: ['2.13', 'jdk'] },
  '3': { program: 'Scala3Table', layers: ['3'] },
};

async function java(classpath: string, mainClass: string, args: string[]): Promise<void> {
  const child = spawn('java', ['-Xss8m', '-XX:TieredStopAtLevel=1', '-cp', classpath, mainClass, ...args], {
    stdio: 'inherit',
  });
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`${mainClass} ended with status ${status}`);
}

async function writeLayers(version: ScalaVersion): Promise<void> {
  const { program, layers } = GENERATORS[version];
  const jars = await resolveClasspaths(version);
  const sources = ['StubTable', program].map((name) => path.join(__dirname, `${name}.scala`));
  const classes = await fs.mkdtemp(path.join(os.tmpdir(), 'scala-stubs-'));
  try {
    await java(jars.compiler, COMPILERS[version].mainClass, ['-classpath', jars.compiler, '-d', classes, ...sources]);
    for (const layer of layers) {
      const file = path.join(TABLE_FOLDER, `${layer}.txt`);
      await java(classes + path.delimiter + jars.compiler, program, [layer, jars.library, file]);
      console.log(`Wrote ${path.relative('.', file)}`);
    }
  } finally {
    await fs.rm(classes, { recursive: true });
  }
}

for (const version of SCALA_VERSIONS) {
  writeLayers(version).catch((error: Error) => {
    console.error(`Scala ${version}: ${error.message}`);
    process.exitCode = 1;
  });
}
