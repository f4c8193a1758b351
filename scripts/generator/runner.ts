// Runs programs, and compiles each text only once: forms often agree, and most outputs outlive a change of the tool.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import type { ScalaVersion } from '../../src';
import type { Sources } from '../compilers';
import { COMPILERS } from '../compilers/classpath';
import { type Behaviour, type Compile, runBatch } from './batch';
import { itemAt } from './dice';
import { supportFor } from './support';

export interface Program {
  /** Its package and folder. */
  readonly name: string;
  readonly files: Sources;
}

/** Each run of a compiler has a fixed cost, and one error makes the rest of its batch go again. */
const BATCH_SIZE = 250;

function renamed<Data>(data: Data, from: string, to: string): Data {
  return JSON.parse(JSON.stringify(data).replaceAll(from, to));
}

export class Runner {
  private readonly known = new Map<string, Behaviour>();

  /** @param cacheFile Keeps what the compilers said from one run to the next, as a line of JSON for each program. */
  constructor(
    private readonly compile: Compile,
    private readonly cacheFile?: string,
  ) {
    const lines = cacheFile && fs.existsSync(cacheFile) ? fs.readFileSync(cacheFile, 'utf8').split('\n') : [];
    for (const line of lines.filter(Boolean)) this.known.set(...(JSON.parse(line) as [string, Behaviour]));
  }

  async run(version: ScalaVersion, programs: readonly Program[]): Promise<Behaviour[]> {
    const setting = JSON.stringify([COMPILERS[version].release, supportFor([version])]);
    const keys = programs.map(({ files }) =>
      createHash('sha256').update(setting).update(JSON.stringify(files)).digest('base64'),
    );
    const unknown = [...new Map(keys.map((key, index) => [key, itemAt(programs, index)]))].filter(
      ([key]) => !this.known.has(key),
    );
    while (unknown.length > 0) await this.learn(version, unknown.splice(0, BATCH_SIZE));
    return keys.flatMap((key) => this.known.get(key) ?? []);
  }

  private async learn(version: ScalaVersion, programs: readonly [key: string, program: Program][]): Promise<void> {
    // The outputs of several forms for one trial share a compiler run, so each needs a package of its own.
    const entries = programs.map(([key, { name, files }], index) => ({ key, name, files, alias: `${name}x${index}` }));
    const sources = new Map(entries.map(({ name, alias, files }) => [alias, renamed(files, name, alias)]));
    const behaviours = await runBatch(this.compile, version, sources);
    for (const { key, name, alias } of entries) {
      const outcome = behaviours.get(alias);
      if (!outcome) throw new Error(`The compiler said nothing of ${name}`);
      const behaviour = renamed(outcome, alias, name);
      this.known.set(key, behaviour);
      if (this.cacheFile) fs.appendFileSync(this.cacheFile, `${JSON.stringify([key, behaviour])}\n`);
    }
  }
}
