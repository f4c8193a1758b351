import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import type { ScalaVersion } from '../../src/model/source';

export const COMPILERS: Record<ScalaVersion, { artifact: string; release: string; mainClass: string }> = {
  '2.12': { artifact: 'scala-compiler', release: '2.12.20', mainClass: 'scala.tools.nsc.Main' },
  '2.13': { artifact: 'scala-compiler', release: '2.13.18', mainClass: 'scala.tools.nsc.Main' },
  '3': { artifact: 'scala3-compiler_3', release: '3.3.9', mainClass: 'dotty.tools.dotc.Main' },
};

export interface Classpaths {
  /** The compiler with all that it depends on. */
  readonly compiler: string;
  /** The standard library alone. */
  readonly library: string;
}

const isStandardLibrary = (jar: string): boolean => /^scala3?-library/.test(path.basename(jar));

/** Asks Maven for a compiler's jars. It downloads them the first time. */
export async function resolveClasspaths(version: ScalaVersion): Promise<Classpaths> {
  const { artifact, release } = COMPILERS[version];
  const jars = await resolveJars(`Scala ${release}`, [`org.scala-lang:${artifact}:${release}`]);
  return { compiler: jars.join(path.delimiter), library: jars.filter(isStandardLibrary).join(path.delimiter) };
}

/** The jars of `group:artifact:version` or `group::artifact:version` and of what they need, but the standard library. */
export async function resolveLibraries(version: ScalaVersion, libraries: readonly string[]): Promise<string[]> {
  if (libraries.length === 0) return [];
  const coordinates = libraries.map((library) => library.replace(/::([^:]+)/, `:$1_${version}`));
  return (await resolveJars(coordinates.join(', '), coordinates)).filter((jar) => !isStandardLibrary(jar));
}

/** The jars of `group:artifact:version` and of all that they need. `title` names them in an error. */
export async function resolveJars(title: string, coordinates: readonly string[]): Promise<string[]> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'scala-classpath-'));
  try {
    await fs.writeFile(path.join(folder, 'pom.xml'), pomFor(coordinates));
    await promisify(execFile)('mvn', ['-q', '-B', 'dependency:build-classpath', '-Dmdep.outputFile=classpath.txt'], {
      cwd: folder,
      // Maven is a batch file on Windows, which only a shell can start.
      shell: process.platform === 'win32',
    }).catch((error: Error & { stdout: string }) => {
      throw new Error(`Maven could not resolve ${title}: ${error.message}\n${error.stdout}`);
    });
    return (await fs.readFile(path.join(folder, 'classpath.txt'), 'utf8')).trim().split(path.delimiter);
  } finally {
    await fs.rm(folder, { recursive: true });
  }
}

function dependencyOn(coordinates: string): string {
  const [group, artifact, release, ...rest] = coordinates.split(':');
  if (!group || !artifact || !release || rest.length > 0)
    throw new Error(`A library is written as group:artifact:version, not as "${coordinates}"`);
  return `
    <dependency>
      <groupId>${group}</groupId>
      <artifactId>${artifact}</artifactId>
      <version>${release}</version>
    </dependency>`;
}

function pomFor(coordinates: readonly string[]): string {
  return `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>scala-overloads</groupId>
  <artifactId>compiler</artifactId>
  <version>0</version>
  <dependencies>${coordinates.map(dependencyOn).join('')}
  </dependencies>
</project>
`;
}
