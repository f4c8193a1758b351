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
  const sessions = new Set([leader]);
  for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
    const signalled = new Set<number>();
    for (const deadline = Date.now() + GRACE_MS; Date.now() < deadline; await sleep(POLL_MS)) {
      const groups = liveGroups(sessions);
      if (groups.length === 0) return;
      for (const group of groups) if (!signalled.has(group)) signalGroup(group, signal);
      groups.forEach((group) => signalled.add(group));
    }
  }
}

/**
 * A program such as `timeout` makes a process group of its own, which Linux still lists under the session. A daemon
 * makes a session of its own, which is known by its parent only while that lives, and so is added to `sessions`.
 */
function liveGroups(sessions: Set<number>): number[] {
  if (!processStatus(process.pid)) return [...sessions].filter((session) => signalGroup(session, 0));
  const processes = fs.readdirSync('/proc').flatMap((name) => {
    const status = /^\d+$/.test(name) && processStatus(Number(name));
    return status && !status.isZombie ? { ...status, pid: Number(name) } : [];
  });
  for (const session of sessions) {
    const members = new Set(processes.filter((each) => each.session === session).map(({ pid }) => pid));
    for (const each of processes) if (members.has(each.parent)) sessions.add(each.session);
  }
  return [...new Set(processes.filter(({ session }) => sessions.has(session)).map(({ group }) => group))];
}

function signalGroup(group: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-group, signal);
  } catch {
    return false;
  }
}
