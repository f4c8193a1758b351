import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { causeOf } from '../fix/write/system-error';
import { HAS_SESSIONS, stopProcessTree } from './process-tree';

const STDERR = 2;

export interface Failure {
  /** What happened, as the start of a sentence. */
  readonly cause: string;
  /** Absent if the command did not come to an end by itself, and so said nothing about the code. */
  readonly status?: number;
}

export const interruptionOf = (command: string): Failure => ({ cause: `\`${command}\` was interrupted` });

/** Runs the user's command in a shell, and returns nothing if it passed. Stdout is the report's, so it gets `output`. */
export async function verify(
  command: string,
  signal: AbortSignal,
  output: number = STDERR,
): Promise<Failure | undefined> {
  if (signal.aborted) return interruptionOf(command);
  // Without input, sbt fails instead of asking what to do.
  const child = spawn(command, { shell: true, stdio: ['ignore', output, output], detached: HAS_SESSIONS });
  try {
    const [status, killer] = (await once(child, 'exit', { signal })) as [number | null, NodeJS.Signals | null];
    if (status === 0) return undefined;
    if (status === null) return { cause: `\`${command}\` was stopped by ${killer}` };
    return { cause: `\`${command}\` failed with status ${status}`, status };
  } catch (error) {
    if (!signal.aborted) return { cause: `\`${command}\` could not be run (${causeOf(error)})` };
    // A formatter or a compiler that ran on would work on files that are being put back.
    if (child.pid !== undefined) await stopProcessTree(child.pid);
    return interruptionOf(command);
  }
}
