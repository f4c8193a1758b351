import { spawn } from 'node:child_process';
import { causeOf } from '../fix/write/system-error';
import type { Terminal } from './terminal';

/** Runs the user's command in a shell. Returns how it failed, as the start of a sentence, or nothing if it passed. */
export function verify(command: string, terminal: Terminal, interruption: AbortSignal): Promise<string | undefined> {
  terminal.tell(`Running \`${command}\``);
  // Its output goes to stderr, since stdout is the report's. Without input, sbt fails instead of asking what to do.
  const child = spawn(command, { shell: true, stdio: ['ignore', 2, 2], signal: interruption });
  return new Promise((resolve) => {
    child.on('error', (error) => {
      resolve(`\`${command}\` ${interruption.aborted ? 'was interrupted' : `could not be run (${causeOf(error)})`}`);
    });
    child.on('exit', (status, signal) => {
      if (status === 0) resolve(undefined);
      else resolve(`\`${command}\` ${signal ? `was stopped by ${signal}` : `failed with status ${status}`}`);
    });
  });
}
