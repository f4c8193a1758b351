// Stops a command together with all that it has started.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { processStatus } from '../fix/write/process-status';

const GRACE_MS = 5000;
const POLL_MS = 20;

/** `leader` must have been spawned with this as `detached`, which gives it a session of its own. */
export const HAS_SESSIONS = process.platform !== 'win32';

/** Asks the processes to end, kills those that do not, and returns once they are gone. */
export async function stopProcessTree(leader: number): Promise<void> {
  if (!HAS_SESSIONS) return void spawnSync('taskkill', ['/pid', String(leader), '/t', '/f']);
  for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
    const signalled = new Set<number>();
    for (const deadline = Date.now() + GRACE_MS; Date.now() < deadline; await sleep(POLL_MS)) {
      const groups = liveGroups(leader);
      if (groups.length === 0) return;
      for (const group of groups) if (!signalled.has(group)) signalGroup(group, signal);
      groups.forEach((group) => signalled.add(group));
    }
  }
}

/** A program such as `timeout` makes a process group of its own, which Linux still lists under the session. */
function liveGroups(session: number): number[] {
  if (!processStatus(process.pid)) return signalGroup(session, 0) ? [session] : [];
  const processes = fs
    .readdirSync('/proc')
    .flatMap((name) => (/^\d+$/.test(name) && processStatus(Number(name))) || []);
  return [...new Set(processes.filter((each) => each.session === session && !each.isZombie).map(({ group }) => group))];
}

function signalGroup(group: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-group, signal);
  } catch {
    return false;
  }
}
