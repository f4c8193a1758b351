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

/** Asks Maven for a compiler's jars. It downloads them the first time. */
export async function resolveClasspaths(version: ScalaVersion): Promise<Classpaths> {
  const { artifact, release } = COMPILERS[version];
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'scala-classpath-'));
  try {
    await fs.writeFile(path.join(folder, 'pom.xml'), pomFor(artifact, release));
    await promisify(execFile)('mvn', ['-q', '-B', 'dependency:build-classpath', '-Dmdep.outputFile=classpath.txt'], {
      cwd: folder,
      // Maven is a batch file on Windows, which only a shell can start.
      shell: process.platform === 'win32',
    }).catch((error: Error & { stdout: string }) => {
      throw new Error(`Maven could not resolve Scala ${release}: ${error.message}\n${error.stdout}`);
    });
    const compiler = (await fs.readFile(path.join(folder, 'classpath.txt'), 'utf8')).trim();
    const library = compiler.split(path.delimiter).filter((jar) => /^scala3?-library/.test(path.basename(jar)));
    return { compiler, library: library.join(path.delimiter) };
  } finally {
    await fs.rm(folder, { recursive: true });
  }
}

function pomFor(artifact: string, release: string): string {
  return `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>scala-overloads</groupId>
  <artifactId>compiler</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>org.scala-lang</groupId>
      <artifactId>${artifact}</artifactId>
      <version>${release}</version>
    </dependency>
  </dependencies>
</project>
`;
}
