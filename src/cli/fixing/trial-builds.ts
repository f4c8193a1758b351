// Runs the `--verify` command on one set of fixes after another. Each set is a transaction of its own on the old
// texts, so a kill leaves what it leaves in a run with a single build.
import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Transaction, Undone } from '../../fix/write/transaction';
import { count } from '../../report/style';
import { OutputTap } from '../output-tap';
import type { Run } from '../run';
import { interruptionOf, verify } from '../verify';
import type { ChangedFile } from './rewrite';
import { writeChanges } from './writing';

export interface Build {
  readonly status: number;
  /** Empty if it passed. */
  readonly output: string;
}

/** No further build can be made. The message is the start of a sentence. */
export class Stopped extends Error {
  constructor(
    cause: string,
    /** Set if the files have been put back already. */
    readonly undone?: Undone,
  ) {
    super(cause);
  }
}

function digestOf(changes: readonly ChangedFile[]): string {
  const hash = createHash('sha256');
  for (const { file, after } of changes) hash.update(`${file}\0${after.length}\0`).update(after);
  return hash.digest('hex');
}

export class TrialBuilds {
  private readonly builds = new Map<string, Build>();
  private written: { readonly digest: string; readonly transaction: Transaction } | undefined;

  constructor(
    private readonly run: Run,
    private readonly command: string,
    private readonly signal: AbortSignal,
  ) {}

  get runs(): string {
    return count(this.builds.size, 'run');
  }

  /** `description` follows the command in the line that announces it. */
  async build(changes: readonly ChangedFile[], description: string): Promise<Build> {
    const digest = digestOf(changes);
    const known = this.builds.get(digest);
    if (known) return known;
    await this.write(changes, digest);
    const tap = new OutputTap();
    this.run.terminal.tell(`Running \`${this.command}\` ${description} (run ${this.builds.size + 1})`);
    const failure = await verify(this.command, this.signal, tap.descriptor);
    const output = tap.close();
    if (output !== '' && !output.endsWith('\n')) this.run.terminal.err('\n');
    if (failure && failure.status === undefined) throw new Stopped(failure.cause);
    const build = { status: failure?.status ?? 0, output: failure ? output : '' };
    this.builds.set(digest, build);
    return build;
  }

  async keep(changes: readonly ChangedFile[]): Promise<void> {
    await this.write(changes, digestOf(changes));
    this.written?.transaction.commit();
    this.written = undefined;
  }

  async putBack(): Promise<Undone> {
    const { written } = this;
    this.written = undefined;
    return written ? written.transaction.undo() : { restored: 0, edited: [] };
  }

  private async write(changes: readonly ChangedFile[], digest: string): Promise<void> {
    // A signal that came while fixes were worked out is heard only once the event loop has turned.
    await nextTurn();
    if (this.signal.aborted) throw new Stopped(interruptionOf(this.command).cause);
    if (this.written?.digest === digest) return;
    const undone = await this.putBack();
    if (undone.edited.length > 0) {
      throw new Stopped(`A fixed file changed while \`${this.command}\` ran, so no other fixes can be tried`, undone);
    }
    if (changes.length > 0) this.written = { digest, transaction: await writeChanges(this.run.root, changes) };
  }
}
