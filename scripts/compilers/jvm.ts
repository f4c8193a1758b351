import { spawn } from 'node:child_process';
import path from 'node:path';
import readline from 'node:readline';
import type { ScalaVersion } from '../../src/model/source';
import { COMPILERS, type Classpaths } from './classpath';

/** The quick compiler and the simple collector leave the other cores to the tests. */
const JVM_OPTIONS = ['-Xss8m', '-Xmx3g', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Dfile.encoding=UTF-8'];

/** Scala 2 stops printing after 100 of each. */
const EVERY_DIAGNOSTIC = ['-Xmaxerrs', '1000000', '-Xmaxwarns', '1000000'];
const VERSION_OPTIONS: Record<ScalaVersion, string[]> = {
  '2.12': ['-Ywarn-unused', ...EVERY_DIAGNOSTIC],
  '2.13': ['-Wunused', ...EVERY_DIAGNOSTIC],
  '3': ['-Wunused:all', '-color:never'],
};

/** A running WarmCompiler.java. It ends by itself if this process dies. */
export interface CompilerJvm {
  /** Sends a line and gives the line that answers it. One request at a time. */
  ask(request: string): Promise<string>;
  stop(): Promise<void>;
}

export function startJvm(version: ScalaVersion, jars: Classpaths): CompilerJvm {
  const program = [path.join(__dirname, 'WarmCompiler.java'), COMPILERS[version].mainClass, jars.library];
  const options = ['-deprecation', '-feature', ...VERSION_OPTIONS[version]];
  const child = spawn('java', [...JVM_OPTIONS, '-cp', jars.compiler, ...program, ...options]);

  let failure = '';
  child.stderr.on('data', (chunk: Buffer) => (failure += chunk.toString()));
  for (const source of [child, child.stdin]) source.on('error', (error: Error) => (failure += `${error.message}\n`));
  const closed = new Promise<number | null>((resolve) => child.on('close', resolve));
  const answers = readline.createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  return {
    async ask(request) {
      child.stdin.write(`${request}\n`);
      const answer = await answers.next();
      if (answer.done) throw new Error(`The JVM of Scala ${version} ended with status ${await closed}\n${failure}`);
      return answer.value;
    },
    async stop() {
      child.stdin.end();
      await closed;
    },
  };
}
