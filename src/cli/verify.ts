import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { causeOf } from '../fix/write/system-error';
import { HAS_SESSIONS, stopProcessTree } from './process-tree';
import type { Terminal } from './terminal';

/** Runs the user's command in a shell. Returns how it failed, as the start of a sentence, or nothing if it passed. */
export async function verify(command: string, terminal: Terminal, signal: AbortSignal): Promise<string | undefined> {
  const interrupted = `\`${command}\` was interrupted`;
  if (signal.aborted) return interrupted;
  terminal.tell(`Running \`${command}\``);
  // Its output goes to stderr, since stdout is the report's. Without input, sbt fails instead of asking what to do.
  const child = spawn(command, { shell: true, stdio: ['ignore', 2, 2], detached: HAS_SESSIONS });
  try {
    const [status, killer] = (await once(child, 'exit', { signal })) as [number | null, NodeJS.Signals | null];
    if (status === 0) return undefined;
    return `\`${command}\` ${killer ? `was stopped by ${killer}` : `failed with status ${status}`}`;
  } catch (error) {
    if (!signal.aborted) return `\`${command}\` could not be run (${causeOf(error)})`;
    // A formatter or a compiler that ran on would work on files that are being put back.
    if (child.pid !== undefined) await stopProcessTree(child.pid);
    return interrupted;
  }
}
