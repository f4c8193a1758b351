import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

export interface Contender {
  readonly title: string;
  readonly command: readonly string[];
  readonly folder: string;
  /** Runs before each timing, outside it. */
  readonly prepare?: () => void;
}

export interface Figures {
  readonly seconds: number;
  /** Nothing on a machine without GNU time. */
  readonly megabytes: number | undefined;
}

const TIME = '/usr/bin/time';
const hasGnuTime = fs.existsSync(TIME) && spawnSync(TIME, ['-f', '%M', 'true']).status === 0;

function runOnce({ title, command, folder, prepare }: Contender): Figures {
  prepare?.();
  const [program = '', ...args] = hasGnuTime ? [TIME, '-f', '%M', ...command] : command;
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  // Status 1 means findings.
  if (status !== 0 && status !== 1) throw new Error(`${title} failed: ${error?.message ?? stderr}`);
  return { seconds, megabytes: hasGnuTime ? Number(stderr.trim().split('\n').at(-1)) / 1024 : undefined };
}

function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1] ?? NaN;
}

/** Runs the contenders in turn, so that a busy moment of the machine falls on all alike, and gives each one's medians. */
export function race(contenders: readonly Contender[], rounds: number): Map<Contender, Figures> {
  const results = Array.from({ length: rounds }, () => contenders.map(runOnce));
  return new Map(
    contenders.map((contender, index) => {
      const runs = results.flatMap((round) => round[index] ?? []);
      const megabytes = hasGnuTime ? median(runs.map((run) => run.megabytes ?? NaN)) : undefined;
      return [contender, { seconds: median(runs.map(({ seconds }) => seconds)), megabytes }];
    }),
  );
}
